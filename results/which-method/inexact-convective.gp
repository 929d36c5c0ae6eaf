# gnuplot inexact-convective.gp writes inexact-convective.svg, inexact-convective.pdf and inexact-convective.png.
$curve1 << END
2467 166.085212
9539 138.028666
END
$curve2 << END
2467 49.890347
9539 19.5203079
37507 14.8183958
END
$curve3 << END
2467 46.2149964
9539 18.4258619
37507 18.2981901
END
$curve4 << END
2467 24.4095051
9539 13.788841
37507 12.1021911
END
$curve5 << END
2678 36.3219022
10303 9.31273027
40403 9.57804359
END
$curve6 << END
2678 16.4482554
10303 4.05664166
40403 2.94843927
END
$curve7 << END
2678 17.1393032
10303 5.51712288
40403 4.35806168
END
$curve8 << END
2678 17.696373
10303 8.13048432
40403 6.42714041
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 720,300 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 7.500in,3.125in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1080,450 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'inexact-convective.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'Cavity, ν = 0.002' at screen 0.28472, 0.85333 center noenhanced font bold
set label 'Unknowns' at screen 0.28472, 0.04333 center noenhanced
set label 'µs per unknown' at screen 0.01528, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [2086.00085285:47782.4354021]
set xtics ('' 3000 1, '' 4000 1, '5000' 5000 0, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000 0, '20000' 20000 0, '' 30000 1, '' 40000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [2.31498329141:211.531618803]
set ytics ('' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve2 with lines lc rgb '#117733' lw 1.5 dt solid, $curve2 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve3 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve3 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve4 with lines lc rgb '#999933' lw 1.5 dt solid, $curve4 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'Step, ν = 0.01' at screen 0.78472, 0.85333 center noenhanced font bold
set label 'Unknowns' at screen 0.78472, 0.04333 center noenhanced
set label 'µs per unknown' at screen 0.51528, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [2086.00085285:47782.4354021]
set xtics ('' 3000 1, '' 4000 1, '5000' 5000 0, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000 0, '20000' 20000 0, '' 30000 1, '' 40000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [2.31498329141:211.531618803]
set ytics ('' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0.4, 0
plot $curve5 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve5 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve6 with lines lc rgb '#117733' lw 1.5 dt solid, $curve6 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve7 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve7 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve8 with lines lc rgb '#999933' lw 1.5 dt solid, $curve8 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [300:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 96.4, 16 to 132.4, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 114.4, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 138.4, 16 left noenhanced
set arrow from 233.2, 16 to 269.2, 16 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 251.2, 16 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC' at 275.2, 16 left noenhanced
set arrow from 370.0, 16 to 406.0, 16 nohead lc rgb '#AA4499' lw 1.5 dt solid
set label '' at 388.0, 16 point lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7 front
set label 'PCD' at 412.0, 16 left noenhanced
set arrow from 506.8, 16 to 542.8, 16 nohead lc rgb '#999933' lw 1.5 dt solid
set label '' at 524.8, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13 front
set label 'Modified AL' at 548.8, 16 left noenhanced
plot -1
unset multiplot
unset output
}
