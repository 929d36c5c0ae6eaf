# gnuplot inexact.gp writes inexact.svg, inexact.pdf and inexact.png.
$curve1 << END
2467 6.52426429
9539 3.13365416
37507 2.39256989
END
$curve2 << END
2467 5.79497852
9539 2.73517853
37507 2.05572053
END
$curve3 << END
2467 7.14172842
9539 3.45903554
37507 2.70053134
END
$curve4 << END
2467 8.27121646
9539 2.98580837
37507 2.83018573
END
$curve5 << END
2467 6.25306729
9539 2.90411857
37507 2.35165636
END
$curve6 << END
2467 8.47863802
9539 4.56207401
37507 3.70569014
END
$curve7 << END
2467 7.60855695
9539 3.42056746
37507 3.11234236
END
$curve8 << END
2467 14.6544228
9539 6.21940444
37507 6.01531293
END
$curve9 << END
2467 7.42498298
9539 3.46873603
37507 2.84162607
END
$curve10 << END
2467 8.18942197
9539 4.39953349
37507 2.58008502
END
$curve11 << END
2467 9.67110215
9539 5.25600786
37507 3.89949319
END
$curve12 << END
2678 7.78265833
10303 2.99018179
40403 2.44076977
END
$curve13 << END
2678 6.28361949
10303 2.92891391
40403 2.32281509
END
$curve14 << END
2678 7.77503435
10303 4.40615374
40403 3.15135695
END
$curve15 << END
2678 5.31009709
10303 3.03687111
40403 2.67444672
END
$curve16 << END
2678 6.82932338
10303 3.29082539
40403 2.64211455
END
$curve17 << END
2678 8.38852091
10303 4.83222188
40403 5.02927951
END
$curve18 << END
2678 8.1487696
10303 4.14373949
40403 4.094012
END
$curve19 << END
2678 9.18544249
10303 5.35853703
40403 4.61590736
END
$curve20 << END
2678 6.2791109
10303 3.68999563
40403 2.78260686
END
$curve21 << END
2678 7.96031031
10303 4.28800864
40403 3.16594159
END
$curve22 << END
2678 9.32778529
10303 5.94127157
40403 4.01767918
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 720,588 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 7.500in,6.125in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1080,882 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'inexact.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.87075; set bmargin at screen 0.53741
set label 'Cavity, Stokes' at screen 0.28472, 0.89456 center noenhanced font bold
set label 'Unknowns' at screen 0.28472, 0.48129 center noenhanced
set label 'µs per unknown' at screen 0.01528, 0.70408 center noenhanced rotate by 90
set logscale x
set xrange [2086.00085285:47782.4354021]
set xtics ('' 3000 1, '' 4000 1, '5000' 5000 0, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000 0, '20000' 20000 0, '' 30000 1, '' 40000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.82719035861:16.4872793113]
set ytics ('2' 2 0, '3' 3 0, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve2 with lines lc rgb '#332288' lw 1.5 dt solid, $curve2 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve3 with lines lc rgb '#E69F00' lw 1.5 dt solid, $curve3 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve4 with lines lc rgb '#117733' lw 1.5 dt solid, $curve4 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve5 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve5 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve6 with lines lc rgb '#999933' lw 1.5 dt solid, $curve6 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.87075; set bmargin at screen 0.53741
set label 'Cavity, ν = 0.02' at screen 0.78472, 0.89456 center noenhanced font bold
set label 'Unknowns' at screen 0.78472, 0.48129 center noenhanced
set label 'µs per unknown' at screen 0.51528, 0.70408 center noenhanced rotate by 90
set logscale x
set xrange [2086.00085285:47782.4354021]
set xtics ('' 3000 1, '' 4000 1, '5000' 5000 0, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000 0, '20000' 20000 0, '' 30000 1, '' 40000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.82719035861:16.4872793113]
set ytics ('2' 2 0, '3' 3 0, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
plot $curve7 with lines lc rgb '#D55E00' lw 2.5 dt solid, $curve7 with points lc rgb '#D55E00' lw 1.2 ps 1.4*marker pt 5, \
     $curve8 with lines lc rgb '#332288' lw 1.5 dt solid, $curve8 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve9 with lines lc rgb '#117733' lw 1.5 dt solid, $curve9 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve10 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve10 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve11 with lines lc rgb '#999933' lw 1.5 dt solid, $curve11 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.41156; set bmargin at screen 0.07823
set label 'Step, Stokes' at screen 0.28472, 0.43537 center noenhanced font bold
set label 'Unknowns' at screen 0.28472, 0.02211 center noenhanced
set label 'µs per unknown' at screen 0.01528, 0.24490 center noenhanced rotate by 90
set logscale x
set xrange [2086.00085285:47782.4354021]
set xtics ('' 3000 1, '' 4000 1, '5000' 5000 0, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000 0, '20000' 20000 0, '' 30000 1, '' 40000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.82719035861:16.4872793113]
set ytics ('2' 2 0, '3' 3 0, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
plot $curve12 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve12 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve13 with lines lc rgb '#332288' lw 1.5 dt solid, $curve13 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve14 with lines lc rgb '#E69F00' lw 1.5 dt solid, $curve14 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve15 with lines lc rgb '#117733' lw 1.5 dt solid, $curve15 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve16 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve16 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve17 with lines lc rgb '#999933' lw 1.5 dt solid, $curve17 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.41156; set bmargin at screen 0.07823
set label 'Step, ν = 0.1' at screen 0.78472, 0.43537 center noenhanced font bold
set label 'Unknowns' at screen 0.78472, 0.02211 center noenhanced
set label 'µs per unknown' at screen 0.51528, 0.24490 center noenhanced rotate by 90
set logscale x
set xrange [2086.00085285:47782.4354021]
set xtics ('' 3000 1, '' 4000 1, '5000' 5000 0, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000 0, '20000' 20000 0, '' 30000 1, '' 40000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.82719035861:16.4872793113]
set ytics ('2' 2 0, '3' 3 0, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
plot $curve18 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve18 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve19 with lines lc rgb '#332288' lw 1.5 dt solid, $curve19 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve20 with lines lc rgb '#117733' lw 1.5 dt solid, $curve20 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve21 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve21 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve22 with lines lc rgb '#999933' lw 1.5 dt solid, $curve22 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [588:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 113.8, 16 to 149.8, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 131.8, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 155.8, 16 left noenhanced
set arrow from 113.8, 34 to 149.8, 34 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 131.8, 34 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular' at 155.8, 34 left noenhanced
set arrow from 284.6, 16 to 320.6, 16 nohead lc rgb '#E69F00' lw 1.5 dt solid
set label '' at 302.6, 16 point lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15 front
set label 'MINRES' at 326.6, 16 left noenhanced
set arrow from 284.6, 34 to 320.6, 34 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 302.6, 34 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC' at 326.6, 34 left noenhanced
set arrow from 455.4, 16 to 491.4, 16 nohead lc rgb '#AA4499' lw 1.5 dt solid
set label '' at 473.4, 16 point lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7 front
set label 'PCD' at 497.4, 16 left noenhanced
set arrow from 455.4, 34 to 491.4, 34 nohead lc rgb '#999933' lw 1.5 dt solid
set label '' at 473.4, 34 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13 front
set label 'Modified AL' at 497.4, 34 left noenhanced
plot -1
unset multiplot
unset output
}
