# gnuplot profile-iterations.gp writes profile-iterations.svg, profile-iterations.pdf and profile-iterations.png.
$curve1 << END
1 0.636363636
1.33333333 0.818181818
1.66666667 1
85.3666667 1
END
$curve2 << END
1 0.909090909
1.33333333 1
85.3666667 1
END
$curve3 << END
1 0
3.66666667 0.0909090909
5 0.181818182
10.3333333 0.272727273
18 0.363636364
26.3333333 0.454545455
27.6666667 0.545454545
28 0.636363636
29.3333333 0.727272727
42 0.818181818
65.6666667 0.909090909
85.3666667 0.909090909
END
$curve4 << END
1 0
4.66666667 0.0909090909
5.66666667 0.181818182
6.5 0.272727273
15 0.363636364
16 0.454545455
16.3333333 0.545454545
17.3333333 0.727272727
19.6666667 0.818181818
85.3666667 0.818181818
END
$curve5 << END
1 0
6.66666667 0.181818182
7 0.272727273
7.66666667 0.363636364
9.66666667 0.454545455
12.6666667 0.545454545
13.25 0.636363636
15 0.727272727
16 0.818181818
85.3666667 0.818181818
END
$curve6 << END
1 0
1.25 0.0909090909
3.66666667 0.181818182
4 0.272727273
4.33333333 0.363636364
4.66666667 0.454545455
5.66666667 0.545454545
6 0.636363636
14.3333333 0.727272727
36 0.818181818
85.3666667 0.818181818
END
$curve7 << END
1 0
10 0.0909090909
14 0.181818182
28 0.272727273
30.3333333 0.363636364
30.6666667 0.454545455
37.6666667 0.545454545
62.6666667 0.636363636
85.3666667 0.636363636
END
$curve8 << END
1 0
9 0.0909090909
9.66666667 0.181818182
10.6666667 0.272727273
13.6666667 0.454545455
14 0.545454545
18 0.636363636
24 0.727272727
29.3333333 0.818181818
41.3333333 0.909090909
85.3666667 0.909090909
END
$curve9 << END
1 0
4.33333333 0.0909090909
11 0.181818182
18 0.272727273
19 0.363636364
28 0.454545455
30.3333333 0.545454545
30.6666667 0.636363636
38.3333333 0.727272727
41.6666667 0.818181818
85.3666667 0.818181818
END
$curve10 << END
1 0
5.66666667 0.0909090909
7 0.181818182
17.6666667 0.272727273
18.6666667 0.363636364
19.25 0.454545455
19.6666667 0.545454545
20.3333333 0.636363636
20.6666667 0.727272727
38.3333333 0.818181818
85.3666667 0.818181818
END
$curve11 << END
1 0
7 0.181818182
8.33333333 0.272727273
9.66666667 0.363636364
11.6666667 0.454545455
14 0.545454545
17.6666667 0.636363636
22.6666667 0.727272727
32.25 0.818181818
85.3666667 0.818181818
END
$curve12 << END
1 0
5.66666667 0.0909090909
6.33333333 0.181818182
6.66666667 0.272727273
7.33333333 0.363636364
8 0.545454545
16 0.636363636
30.25 0.727272727
85.3666667 0.727272727
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 720,318 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 7.500in,3.312in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1080,477 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'profile-iterations.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.76101; set bmargin at screen 0.14465
set label 'exact' at screen 0.28472, 0.80503 center noenhanced font bold
set label 'τ: ratio to the best (Iterations)' at screen 0.28472, 0.04088 center noenhanced
set label 'Share of problems' at screen 0.01528, 0.45283 center noenhanced rotate by 90
set logscale x
set xrange [1:111.471956361]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve1 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve2 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with steps lc rgb '#999933' lw 1.5 dt solid, $curve3 every ::1 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with steps lc rgb '#44AA99' lw 1.5 dt solid, $curve4 every ::1 with points lc rgb '#44AA99' lw 1.2 ps 1.2*marker pt 13, \
     $curve5 with steps lc rgb '#332288' lw 1.5 dt solid, $curve5 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve6 with steps lc rgb '#117733' lw 1.5 dt solid, $curve6 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.76101; set bmargin at screen 0.14465
set label 'multigrid' at screen 0.78472, 0.80503 center noenhanced font bold
set label 'τ: ratio to the best (Iterations)' at screen 0.78472, 0.04088 center noenhanced
set label 'Share of problems' at screen 0.51528, 0.45283 center noenhanced rotate by 90
set logscale x
set xrange [1:111.471956361]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve7 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve7 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve8 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve8 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve9 with steps lc rgb '#999933' lw 1.5 dt solid, $curve9 every ::1 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9, \
     $curve10 with steps lc rgb '#44AA99' lw 1.5 dt solid, $curve10 every ::1 with points lc rgb '#44AA99' lw 1.2 ps 1.2*marker pt 13, \
     $curve11 with steps lc rgb '#332288' lw 1.5 dt solid, $curve11 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve12 with steps lc rgb '#117733' lw 1.5 dt solid, $curve12 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [318:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 113.8, 16 to 149.8, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label '' at 131.8, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7 front
set label 'SS§' at 155.8, 16 left noenhanced
set arrow from 113.8, 34 to 149.8, 34 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 131.8, 34 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS§' at 155.8, 34 left noenhanced
set arrow from 284.6, 16 to 320.6, 16 nohead lc rgb '#999933' lw 1.5 dt solid
set label '' at 302.6, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9 front
set label 'Constraint' at 326.6, 16 left noenhanced
set arrow from 284.6, 34 to 320.6, 34 nohead lc rgb '#44AA99' lw 1.5 dt solid
set label '' at 302.6, 34 point lc rgb '#44AA99' lw 1.2 ps 1.2*marker pt 13 front
set label 'SIMPLE' at 326.6, 34 left noenhanced
set arrow from 455.4, 16 to 491.4, 16 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 473.4, 16 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular' at 497.4, 16 left noenhanced
set arrow from 455.4, 34 to 491.4, 34 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 473.4, 34 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC' at 497.4, 34 left noenhanced
plot -1
unset multiplot
unset output
}
