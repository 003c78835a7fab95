# A row for each algorithm: a dot with its interval, and the figure or why there is none.
left = 22 + 7.3 * y_widest; right = width - 108
top = top + 2; bottom = top + 21 * y_count; foot = bottom + 50; legend = 0
set yrange [y_high:y_low]
set border 1
unset ytics
do for [i = 1:x_count] { set xtics add (x_text[i] x_tick[i]) }
set grid xtics linetype 1 linecolor rgb rule linewidth 1
do for [i = 1:y_count] {
    set arrow from graph 0, first i to graph 1, first i nohead linecolor rgb rule back
    set label y_text[i] at graph -0.015, first i right textcolor rgb ink noenhanced
    set label remark[i] at screen X(width - 10), first i right font ',12' textcolor rgb ink \
        noenhanced
}

draw = "plot \
    for [i = 1:series] data index i - 1 using ($4 > $3 ? $3 : NaN):1:($4 - $3):(0) \
        with vectors nohead linecolor rgb colour[i] linewidth 2 notitle, \
    for [i = 1:series] data index i - 1 using 2:1 \
        with points linecolor rgb colour[i] linewidth 1.5 pointtype marker[i] \
        title name[i] noenhanced"
