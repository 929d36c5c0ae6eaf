# gnuplot gamma.gp writes gamma.svg, gamma.pdf and gamma.png.
$curve1 << END
0.01 38
0.02 27
0.03 29
0.04 34
0.05 39
0.06 43
0.07 47
0.08 52
0.09 57
END
$curve2 << END
0.01 38
0.02 27
0.03 29
0.04 34
0.05 39
0.06 43
0.07 47
0.08 52
0.09 57
END
$curve3 << END
0.01 30
0.02 25
0.03 29
0.04 33
0.05 36
0.06 40
0.07 45
0.08 50
0.09 55
END
$curve4 << END
0.01 30
0.02 25
0.03 29
0.04 33
0.05 36
0.06 40
0.07 45
0.08 50
0.09 55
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
set output 'gamma.'.format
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
set label 'grid = 64' at screen 0.28472, 0.85333 center noenhanced font bold
set label 'γ' at screen 0.28472, 0.04333 center noenhanced
set label 'Iterations' at screen 0.01528, 0.48000 center noenhanced rotate by 90
set xrange [0.0052:0.0948]
set xtics ('0.02' 0.02 0, '0.04' 0.04 0, '0.06' 0.06 0, '0.08' 0.08 0) out nomirror enhanced offset 0, lift
set yrange [23.08:58.92]
set ytics ('30' 30 0, '40' 40 0, '50' 50 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#999933' lw 1.5 dt solid, \
     $curve2 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 12
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.80667; set bmargin at screen 0.15333
set label 'grid = 128' at screen 0.78472, 0.85333 center noenhanced font bold
set label 'γ' at screen 0.78472, 0.04333 center noenhanced
set label 'Iterations' at screen 0.51528, 0.48000 center noenhanced rotate by 90
set xrange [0.0052:0.0948]
set xtics ('0.02' 0.02 0, '0.04' 0.04 0, '0.06' 0.06 0, '0.08' 0.08 0) out nomirror enhanced offset 0, lift
set yrange [23.08:58.92]
set ytics ('30' 30 0, '40' 40 0, '50' 50 0) out nomirror enhanced offset 0.4, 0
plot $curve3 with lines lc rgb '#999933' lw 1.5 dt solid, \
     $curve4 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 12
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [300:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 76.8, 16 to 112.8, 16 nohead lc rgb '#999933' lw 1.5 dt solid
set label 'Modified AL: Iterations' at 118.8, 16 left noenhanced
set label '' at 388.0, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 12 front
set label 'Modified AL: Iterations, published' at 412.0, 16 left noenhanced
plot -1
unset multiplot
unset output
}
