# gnuplot alpha-curves.gp writes alpha-curves.svg, alpha-curves.pdf and alpha-curves.png.
$curve1 << END
0.0200000164 30
0.0632456518 15
0.200000164 13
0.632456518 13
2.00000164 14
6.32456518 19
20.0000164 26
63.2456518 37
200.000164 57
632.456518 90
2000.00164 149
END
$curve2 << END
0.0200000164 33
0.0632456518 15
0.200000164 13
0.632456518 12
2.00000164 13
6.32456518 16
20.0000164 18
63.2456518 19
200.000164 21
632.456518 23
2000.00164 25
END
$curve3 << END
2.00000164 250
6.32456518 141
20.0000164 120
63.2456518 81
200.000164 63
632.456518 90
2000.00164 151
END
$curve4 << END
0.0200000164 56
0.0632456518 34
0.200000164 31
0.632456518 30
2.00000164 31
6.32456518 29
20.0000164 26
63.2456518 24
200.000164 24
632.456518 25
2000.00164 27
END
$curve5 << END
0.0200000164 3
0.0632456518 4
0.200000164 6
0.632456518 8
2.00000164 11
6.32456518 17
20.0000164 25
63.2456518 35
200.000164 57
632.456518 92
2000.00164 148
END
$curve6 << END
0.0200000164 3
0.0632456518 3
0.200000164 4
0.632456518 6
2.00000164 7
6.32456518 8
20.0000164 10
63.2456518 10
200.000164 10
632.456518 11
2000.00164 11
END
$curve7 << END
0.0200000164 117
0.0632456518 117
0.200000164 117
0.632456518 117
2.00000164 116
6.32456518 114
20.0000164 98
63.2456518 71
200.000164 60
632.456518 89
2000.00164 147
END
$curve8 << END
0.0200000164 10
0.0632456518 12
0.200000164 15
0.632456518 19
2.00000164 24
6.32456518 24
20.0000164 23
63.2456518 22
200.000164 20
632.456518 20
2000.00164 19
END
$curve9 << END
0.0688336512 10
0.217671278 9
0.688336512 10
2.17671278 14
6.88336512 19
21.7671278 31
68.8336512 48
217.671278 78
688.336512 129
2176.71278 207
END
$curve10 << END
0.0688336512 10
0.217671278 9
0.688336512 10
2.17671278 13
6.88336512 17
21.7671278 22
68.8336512 27
217.671278 30
688.336512 33
2176.71278 36
6883.36512 39
END
$curve11 << END
0.0688336512 126
0.217671278 117
0.688336512 107
2.17671278 97
6.88336512 88
21.7671278 76
68.8336512 65
217.671278 79
688.336512 128
2176.71278 206
END
$curve12 << END
0.0688336512 30
0.217671278 28
0.688336512 30
2.17671278 36
6.88336512 43
21.7671278 44
68.8336512 40
217.671278 39
688.336512 36
2176.71278 38
6883.36512 40
END
$curve13 << END
0.0688336512 4
0.217671278 5
0.688336512 8
2.17671278 11
6.88336512 18
21.7671278 30
68.8336512 48
217.671278 78
688.336512 129
2176.71278 205
END
$curve14 << END
0.0688336512 3
0.217671278 4
0.688336512 6
2.17671278 8
6.88336512 12
21.7671278 15
68.8336512 16
217.671278 18
688.336512 18
2176.71278 19
6883.36512 20
END
$curve15 << END
0.0688336512 81
0.217671278 81
0.688336512 81
2.17671278 82
6.88336512 80
21.7671278 71
68.8336512 63
217.671278 79
688.336512 127
2176.71278 205
END
$curve16 << END
0.0688336512 11
0.217671278 14
0.688336512 20
2.17671278 30
6.88336512 39
21.7671278 42
68.8336512 39
217.671278 36
688.336512 34
2176.71278 33
6883.36512 32
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 720,570 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 7.500in,5.938in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1080,855 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'alpha-curves.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label 's = 64, μ = 1, inexact' at screen 0.28472, 0.92281 center noenhanced font bold
set label 'α' at screen 0.28472, 0.49649 center noenhanced
set label 'Iterations' at screen 0.01528, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [0.00930730880988:14791.3234482]
set xtics ('0.01' 0.01 0, '0.1' 0.1 0, '1' 1 0, '10' 10 0, '100' 100 0, '1000' 1000 0, '10000' 10000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [2.30076429732:534.959413865]
set ytics ('' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0) out nomirror enhanced offset 0.4, 0
set arrow from 2.00000164, graph 0 to 2.00000164, graph 1 nohead lc rgb '#555555' lw 1 dt (3,3) back
set label 'α_est' at 2.00000164, graph 0.95 left offset 0.5, 0 noenhanced front
plot $curve1 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve2 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve3 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve4 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label 's = 64, μ = 1, exact' at screen 0.78472, 0.92281 center noenhanced font bold
set label 'α' at screen 0.78472, 0.49649 center noenhanced
set label 'Iterations' at screen 0.51528, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [0.00930730880988:14791.3234482]
set xtics ('0.01' 0.01 0, '0.1' 0.1 0, '1' 1 0, '10' 10 0, '100' 100 0, '1000' 1000 0, '10000' 10000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [2.30076429732:534.959413865]
set ytics ('' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0) out nomirror enhanced offset 0.4, 0
set arrow from 2.00000164, graph 0 to 2.00000164, graph 1 nohead lc rgb '#555555' lw 1 dt (3,3) back
set label 'α_est' at 2.00000164, graph 0.95 left offset 0.5, 0 noenhanced front
plot $curve5 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve5 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve6 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve6 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve7 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve7 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve8 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve8 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label 's = 32, contrast 4, inexact' at screen 0.28472, 0.44912 center noenhanced font bold
set label 'α' at screen 0.28472, 0.02281 center noenhanced
set label 'Iterations' at screen 0.01528, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [0.00930730880988:14791.3234482]
set xtics ('0.01' 0.01 0, '0.1' 0.1 0, '1' 1 0, '10' 10 0, '100' 100 0, '1000' 1000 0, '10000' 10000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [2.30076429732:534.959413865]
set ytics ('' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0) out nomirror enhanced offset 0.4, 0
set arrow from 6.88336512, graph 0 to 6.88336512, graph 1 nohead lc rgb '#555555' lw 1 dt (3,3) back
set label 'α_est' at 6.88336512, graph 0.95 left offset 0.5, 0 noenhanced front
plot $curve9 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve9 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve10 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve10 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve11 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve12 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve12 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label 's = 32, contrast 4, exact' at screen 0.78472, 0.44912 center noenhanced font bold
set label 'α' at screen 0.78472, 0.02281 center noenhanced
set label 'Iterations' at screen 0.51528, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [0.00930730880988:14791.3234482]
set xtics ('0.01' 0.01 0, '0.1' 0.1 0, '1' 1 0, '10' 10 0, '100' 100 0, '1000' 1000 0, '10000' 10000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [2.30076429732:534.959413865]
set ytics ('' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0) out nomirror enhanced offset 0.4, 0
set arrow from 6.88336512, graph 0 to 6.88336512, graph 1 nohead lc rgb '#555555' lw 1 dt (3,3) back
set label 'α_est' at 6.88336512, graph 0.95 left offset 0.5, 0 noenhanced front
plot $curve13 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve13 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve14 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve14 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve15 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve15 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve16 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve16 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [570:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 191.6, 16 to 227.6, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label '' at 209.6, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7 front
set label 'SS' at 233.6, 16 left noenhanced
set arrow from 280.8, 16 to 316.8, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 298.8, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 322.8, 16 left noenhanced
set arrow from 370.0, 16 to 406.0, 16 nohead lc rgb '#009E73' lw 1.5 dt solid
set label '' at 388.0, 16 point lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9 front
set label 'PPSS' at 412.0, 16 left noenhanced
set arrow from 459.2, 16 to 495.2, 16 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label '' at 477.2, 16 point lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13 front
set label 'Aug' at 501.2, 16 left noenhanced
plot -1
unset multiplot
unset output
}
