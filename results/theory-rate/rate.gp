# gnuplot rate.gp writes rate.svg, rate.pdf and rate.png.
$curve1 << END
1 0.996822563
2 0.993655207
5 0.98421314
10 0.968673554
15 0.959807297
20 0.969703259
30 0.979699667
50 0.987770146
100 0.99386632
200 0.99692845
END
$curve2 << END
1 0.996382006
2 0.992777373
5 0.98204038
10 0.964405998
15 0.95358343
20 0.969702989
30 0.979699667
50 0.987770146
100 0.99386632
200 0.99692845
END
$curve3 << END
1 0.996822437
2 0.993654955
5 0.984212517
10 0.968672327
15 0.953373664
20 0.948950652
30 0.965675057
50 0.979262673
100 0.989577302
200 0.994775036
END
$curve4 << END
1 0.996367466
2 0.992748111
5 0.981969455
10 0.964266765
15 0.946885411
20 0.946808506
30 0.965675057
50 0.979262673
100 0.989577302
200 0.994775036
END
$curve5 << END
0.1 1.04347159
0.2 1.08724656
0.5 1.20499253
1 1.30543244
2 1.27660519
5 1.13413088
10 1.06776739
20 1.03368505
END
$curve6 << END
0.1 1.04347159
0.2 1.08724656
0.5 1.20499253
1 1.30543244
2 1.27660519
5 1.13413088
10 1.06776739
20 1.03368505
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 1080,300 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 11.250in,3.125in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1620,450 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'rate.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'Stokes, C = kB' at screen 0.18981, 0.85333 center noenhanced font bold
set label 'α' at screen 0.18981, 0.04333 center noenhanced
set label 'Spectral radius' at screen 0.01019, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [0.72767624945:274.847502789]
set xtics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
set yrange [0.950982729181:0.999529151031]
set ytics ('0.96' 0.96 0, '0.97' 0.97 0, '0.98' 0.98 0, '0.99' 0.99 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     $curve2 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 6
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'Stokes, C ≠ kB' at screen 0.52315, 0.85333 center noenhanced font bold
set label 'α' at screen 0.52315, 0.04333 center noenhanced
set label 'Spectral radius' at screen 0.34352, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [0.72767624945:274.847502789]
set xtics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
set yrange [0.943807669791:0.999823273046]
set ytics ('0.95' 0.95 0, '0.96' 0.96 0, '0.97' 0.97 0, '0.98' 0.98 0, '0.99' 0.99 0) out nomirror enhanced offset 0.4, 0
plot $curve3 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     $curve4 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 6
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'Diverging' at screen 0.85648, 0.85333 center noenhanced font bold
set label 'α' at screen 0.85648, 0.04333 center noenhanced
set label 'Spectral radius' at screen 0.67685, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [0.072767624945:27.4847502789]
set xtics ('' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '0.2' 0.2 0, '' 0.3 1, '' 0.4 1, '0.5' 0.5 0, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0) out nomirror enhanced offset 0, lift
set yrange [0.981674053633:1.32375838581]
set ytics ('1' 1 0, '1.1' 1.1 0, '1.2' 1.2 0, '1.3' 1.3 0) out nomirror enhanced offset 0.4, 0
set arrow from graph 0, first 1 to graph 1, first 1 nohead lc rgb '#555555' lw 1 dt (3,3) back
plot $curve5 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     $curve6 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 6
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [300:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 386.0, 16 to 422.0, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label 'Spectral radius' at 428.0, 16 left noenhanced
set label '' at 568.0, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 6 front
set label 'Observed rate' at 592.0, 16 left noenhanced
plot -1
unset multiplot
unset output
}
