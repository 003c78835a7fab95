# Curves with intervals, and above them a row for each cache.
strip = top + 2
top = strip + 15 * caches + 4
left = larger(caches > 0 ? 84 : 0, 40 + 7.5 * y_widest); right = width - 14
bottom = top + 290; foot = bottom + 52; legend = series - unlisted
do for [i = 1:x_count] { set xtics add (x_text[i] x_tick[i]) }
do for [i = 1:y_count] { set ytics add (y_text[i] y_tick[i]) }
set grid ytics linetype 1 linecolor rgb rule linewidth 1

above(pixels) = 1 + (top - pixels) / (bottom - top + 0.0)
do for [c = 1:caches] {
    y = above(strip + 15 * (caches - c) + 6)
    set arrow from graph 0, y to graph 1, y nohead linecolor rgb rule
    set label cache_name[c] at graph -0.012, y right font ',11' textcolor rgb faint
    do for [i = 1:series] {
        x = cache_filled_at[(i - 1) * caches + c]
        if (x > 0) {
            set label '' at first x, graph y point pointtype marker[i] linecolor rgb colour[i] front
        }
    }
}
do for [i = 1:guides] {
    set arrow from guide_x0[i], guide_y0[i] to guide_x1[i], guide_y1[i] nohead \
        linecolor rgb faint dashtype 3
    near_edge = log(x_high / guide_x0[i]) < 0.17 * log(x_high / x_low)
    side = near_edge ? 'right offset -0.4' : 'left offset 0.4'
    eval "set label guide_text[i] at guide_x0[i], guide_y0[i] ".side.", -0.5 font ',11' \
        textcolor rgb faint noenhanced"
}

draw = "plot \
    for [i = 1:series] data index i - 1 every marked using 1:($4 > $3 ? $3 : NaN):(0):($4 - $3) \
        with vectors nohead linecolor rgb colour[i] linewidth 1.2 notitle, \
    for [i = 1:series] data index i - 1 using 1:2 with linespoints \
        linetype (thickness[i] > 0 ? 1 : -2) linecolor rgb colour[i] \
        linewidth larger(thickness[i], 1.5) dashtype dash[i] pointtype marker[i] \
        pointinterval marked title name[i] noenhanced"
do for [i = 1:series] {
    if (remark[i] ne '') {
        draw = draw.sprintf(", data index %d using 1:2:(remark[%d]) with labels %s, 0.5 \
            font ',11' textcolor rgb ink noenhanced notitle", \
            i - 1, i, remark_side[i] > 0 ? 'left offset 0.8' : 'right offset -0.8')
    }
}
