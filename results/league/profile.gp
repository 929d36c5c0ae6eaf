# gnuplot profile.gp writes profile.svg, profile.pdf and profile.png.
$curve1 << END
1 0.375
1.11339877 0.5
1.17318153 0.625
1.32767022 0.75
2.51954217 0.875
3.47046977 1
22.8252322 1
END
$curve2 << END
1 0.125
1.32129901 0.25
1.34958611 0.375
1.62291136 0.5
1.79631762 0.625
2.79851177 0.75
22.8252322 0.75
END
$curve3 << END
1 0.125
1.28449367 0.25
1.87638692 0.375
2.13342711 0.5
7.16790014 0.625
8.00701061 0.75
17.557871 0.875
22.8252322 0.875
END
$curve4 << END
1 0.625
1.22807284 0.75
1.52276654 0.875
2.15264914 1
22.8252322 1
END
$curve5 << END
1 0.125
1.27619614 0.25
1.51029239 0.375
1.69771507 0.5
1.93283279 0.625
2.63922485 0.75
2.88800155 0.875
3.66939382 1
22.8252322 1
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 440,422 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 4.583in,4.396in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 660,633 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'profile.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.15000; set rmargin at screen 0.96364
set tmargin at screen 0.72986; set bmargin at screen 0.10900
set label 'τ: ratio to the best (Seconds)' noenhanced at screen 0.55682, 0.03081 center
set label 'Share of problems' noenhanced at screen 0.02500, 0.41943 center rotate by 90
set logscale x
set xrange [1:27.5372214647]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with steps lc rgb '#663300' lw 1.5 dt solid, $curve1 every ::1 with points lc rgb '#663300' lw 1.2 ps 1.2*marker pt 15, \
     $curve2 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve2 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with steps lc rgb '#999933' lw 1.5 dt solid, $curve3 every ::1 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with steps lc rgb '#332288' lw 1.5 dt solid, $curve4 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve5 with steps lc rgb '#117733' lw 1.5 dt solid, $curve5 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:440]; set yrange [422:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 107.2, 16 to 143.2, 16 nohead lc rgb '#663300' lw 1.5 dt solid
set label '' at 125.2, 16 point lc rgb '#663300' lw 1.2 ps 1.2*marker pt 15 front
set label 'Direct solver' noenhanced at 149.2, 16 left
set arrow from 107.2, 34 to 143.2, 34 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 125.2, 34 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS, multigrid' noenhanced at 149.2, 34 left
set arrow from 107.2, 52 to 143.2, 52 nohead lc rgb '#999933' lw 1.5 dt solid
set label '' at 125.2, 52 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9 front
set label 'SIMPLE, multigrid' noenhanced at 149.2, 52 left
set arrow from 107.2, 70 to 143.2, 70 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 125.2, 70 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular, multigrid' noenhanced at 149.2, 70 left
set arrow from 107.2, 88 to 143.2, 88 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 125.2, 88 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC, multigrid' noenhanced at 149.2, 88 left
plot -1
unset multiplot
unset output
}
