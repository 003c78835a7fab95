# Coloured boxes that hold a figure or markers. Slanted columns and their rows bear names, which are
# never enhanced text; the others bear powers.
unset border
right = width - 14; top = top + 2; bottom = top + (slanted ? 21 : 27) * y_count; legend = series
if (slanted) {
    left = 22 + 7.3 * y_widest; foot = bottom + 22 + 4.8 * x_widest
    set yrange [y_high:y_low]
    unset tics
    do for [i = 1:x_count] {
        set label x_text[i] at first i, graph 0 right rotate by 40 offset 0.3, -0.6 \
            textcolor rgb ink noenhanced
    }
    do for [i = 1:y_count] {
        set label y_text[i] at graph -0.015, first i right textcolor rgb ink noenhanced
    }
} else {
    left = 68; foot = bottom + 52
    set tics scale 0
    do for [i = 1:x_count] { set xtics add (x_text[i] x_tick[i]) }
    do for [i = 1:y_count] { set ytics add (y_text[i] y_tick[i]) }
}

draw = "plot \
    data index series using 1:2:(0.485):(0.47):3 \
        with boxxyerror fillstyle solid noborder linecolor rgb variable notitle, \
    data index series using 1:2:(strcol(4)) \
        with labels font ',11' textcolor rgb ink noenhanced notitle"
if (series > 0) {
    draw = draw.", for [i = 1:series] data index i - 1 using 1:2 \
        with points linecolor rgb colour[i] linewidth 1.5 pointtype marker[i] \
        title name[i] noenhanced"
}
