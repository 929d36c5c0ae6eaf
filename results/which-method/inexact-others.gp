# gnuplot inexact-others.gp writes inexact-others.svg, inexact-others.pdf and inexact-others.png.
$curve1 << END
12288 1.40634619
49152 0.995856974
196608 0.927646383
END
$curve2 << END
12288 1.27955363
49152 0.897192017
196608 0.907381434
END
$curve3 << END
12288 1.44074813
49152 1.11434263
196608 1.01002366
END
$curve4 << END
12288 1.7756438
49152 1.55404364
196608 1.71208524
END
$curve5 << END
3099 10.3522875
12027 7.13323755
47379 11.6912775
END
$curve6 << END
3099 7.23129268
12027 4.50375954
47379 8.23865833
END
$curve7 << END
3099 11.6532262
12027 8.73370782
47379 13.7780511
END
$curve8 << END
3099 11.8167883
12027 9.98067174
END
$curve9 << END
3099 10.616587
12027 7.78595893
47379 11.8254359
END
$curve10 << END
5184 23.9506501
END
$curve11 << END
5184 2.7342853
20608 1.32106958
82176 0.891255391
END
$curve12 << END
5184 4.3842772
20608 3.08787204
82176 2.15447023
END
$curve13 << END
5184 3.34088021
20608 1.37653251
82176 0.990748187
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
set output 'inexact-others.'.format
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
set label 'Example 1' at screen 0.18981, 0.85333 center noenhanced font bold
set label 'Unknowns' at screen 0.18981, 0.04333 center noenhanced
set label 'µs per unknown' at screen 0.01019, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [2415.89914266:252199.349402]
set xtics ('' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.731548731519:29.1793903487]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve2 with lines lc rgb '#332288' lw 1.5 dt solid, $curve2 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve3 with lines lc rgb '#E69F00' lw 1.5 dt solid, $curve3 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve4 with lines lc rgb '#117733' lw 1.5 dt solid, $curve4 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'Sinker' at screen 0.52315, 0.85333 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.04333 center noenhanced
set label 'µs per unknown' at screen 0.34352, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [2415.89914266:252199.349402]
set xtics ('' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.731548731519:29.1793903487]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0) out nomirror enhanced offset 0.4, 0
plot $curve5 with lines lc rgb '#D55E00' lw 2.5 dt solid, $curve5 with points lc rgb '#D55E00' lw 1.2 ps 1.4*marker pt 5, \
     $curve6 with lines lc rgb '#332288' lw 1.5 dt solid, $curve6 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve7 with lines lc rgb '#E69F00' lw 1.5 dt solid, $curve7 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve8 with lines lc rgb '#117733' lw 1.5 dt solid, $curve8 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve9 with lines lc rgb '#999933' lw 1.5 dt solid, $curve9 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'Darcy' at screen 0.85648, 0.85333 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.04333 center noenhanced
set label 'µs per unknown' at screen 0.67685, 0.48000 center noenhanced rotate by 90
set logscale x
set xrange [2415.89914266:252199.349402]
set xtics ('' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.731548731519:29.1793903487]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0) out nomirror enhanced offset 0.4, 0
plot $curve10 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve10 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with lines lc rgb '#332288' lw 1.5 dt solid, $curve11 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve12 with lines lc rgb '#E69F00' lw 1.5 dt solid, $curve12 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve13 with lines lc rgb '#117733' lw 1.5 dt solid, $curve13 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [300:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 123.0, 16 to 159.0, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 141.0, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 165.0, 16 left noenhanced
set arrow from 293.8, 16 to 329.8, 16 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 311.8, 16 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular' at 335.8, 16 left noenhanced
set arrow from 464.6, 16 to 500.6, 16 nohead lc rgb '#E69F00' lw 1.5 dt solid
set label '' at 482.6, 16 point lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15 front
set label 'MINRES' at 506.6, 16 left noenhanced
set arrow from 635.4, 16 to 671.4, 16 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 653.4, 16 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC' at 677.4, 16 left noenhanced
set arrow from 806.2, 16 to 842.2, 16 nohead lc rgb '#999933' lw 1.5 dt solid
set label '' at 824.2, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13 front
set label 'Modified AL' at 848.2, 16 left noenhanced
plot -1
unset multiplot
unset output
}
