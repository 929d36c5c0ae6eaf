# gnuplot inexact.gp writes inexact.svg, inexact.pdf and inexact.png.
$curve1 << END
2467 5.92516133
9539 3.22877838
37507 2.37530877
END
$curve2 << END
2467 5.12234901
9539 3.97884212
37507 2.08055171
END
$curve3 << END
2467 6.89101176
9539 4.44597442
37507 3.31176932
END
$curve4 << END
2467 5.43390474
9539 4.22633567
37507 3.42132015
END
$curve5 << END
2467 5.40188691
9539 3.16495712
37507 2.75531949
END
$curve6 << END
2467 7.2439546
9539 6.25206353
37507 4.2300493
END
$curve7 << END
2467 5.43768221
9539 4.7310065
37507 5.08762882
END
$curve8 << END
2467 10.0357045
9539 7.4158047
37507 8.73645344
END
$curve9 << END
2467 7.5542805
9539 4.22825149
37507 4.20430802
END
$curve10 << END
2467 8.39623429
9539 4.60706217
37507 3.45433343
END
$curve11 << END
2467 10.3361455
9539 5.92318975
37507 4.88737137
END
$curve12 << END
2678 8.42342532
10303 3.82362545
40403 3.38792278
END
$curve13 << END
2678 8.09342345
10303 3.32965476
40403 4.00131285
END
$curve14 << END
2678 8.48774645
10303 6.02923411
40403 4.72300911
END
$curve15 << END
2678 5.73510866
10303 3.81973775
40403 4.41770755
END
$curve16 << END
2678 6.44763816
10303 4.51060148
40403 4.08722706
END
$curve17 << END
2678 8.78885586
10303 6.66050053
40403 6.17570029
END
$curve18 << END
2678 8.78090926
10303 4.97525119
40403 4.69306517
END
$curve19 << END
2678 9.47693689
10303 5.25184597
40403 6.09486657
END
$curve20 << END
2678 5.08481367
10303 3.86198894
40403 4.23752781
END
$curve21 << END
2678 8.41940366
10303 4.62743502
40403 4.50828258
END
$curve22 << END
2678 11.153475
10303 8.52424129
40403 5.23957632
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
set yrange [1.88115513887:12.3357085066]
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
set yrange [1.88115513887:12.3357085066]
set ytics ('2' 2 0, '3' 3 0, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
plot $curve7 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve7 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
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
set yrange [1.88115513887:12.3357085066]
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
set yrange [1.88115513887:12.3357085066]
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
