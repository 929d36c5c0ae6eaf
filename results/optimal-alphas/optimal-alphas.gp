# gnuplot optimal-alphas.gp writes optimal-alphas.svg, optimal-alphas.pdf and optimal-alphas.png.
$curve1 << END
16 0.1
32 0.2
64 0.6
128 0.6
END
$curve2 << END
16 0.2
32 0.34
64 1.5
128 0.64
END
$curve3 << END
16 98.5
32 100.6
64 102.2
128 103.9
END
$curve4 << END
16 0.11
32 0.1
64 0.37
128 4.2
END
$curve5 << END
16 8
32 9
64 12
128 22
END
$curve6 << END
16 8
32 9
64 12
128 23
END
$curve7 << END
16 38
32 45
64 64
128 111
END
$curve8 << END
16 21
32 21
64 29
128 31
END
$curve9 << END
16 0.0410488693
32 0.355630878
64 0.770846405
128 0.843400778
END
$curve10 << END
16 0.0465573978
32 0.286582365
64 1.29876433
128 2.14923546
END
$curve11 << END
16 43.3250127
32 104.652465
64 152.701341
128 252.694912
END
$curve12 << END
16 129.807922
32 0.104652465
64 139.566231
128 17.319446
END
$curve13 << END
16 7
32 9
64 12
128 22
END
$curve14 << END
16 7
32 9
64 12
128 21
END
$curve15 << END
16 34
32 45
64 59
128 80
END
$curve16 << END
16 20
32 21
64 23
128 34
END
$curve17 << END
16 0.25
32 0.23
64 1.5
128 4.9
END
$curve18 << END
16 0.25
32 0.23
64 2.1
128 6.4
END
$curve19 << END
16 15.4
32 29.8
64 53.2
128 92.8
END
$curve20 << END
16 0.53
32 2.42
64 4.6
128 19.1
END
$curve21 << END
16 8
32 11
64 11
128 18
END
$curve22 << END
16 8
32 11
64 11
128 19
END
$curve23 << END
16 36
32 56
64 86
128 129
END
$curve24 << END
16 17
32 20
64 26
128 39
END
$curve25 << END
16 0.410488693
32 1.39556305
64 1.67072646
128 3.55659159
END
$curve26 << END
16 0.729963591
32 1.99985939
64 6.79642222
128 8.74297018
END
$curve27 << END
16 19.6330919
32 27.1526338
64 41.816035
128 139.567403
END
$curve28 << END
16 1.34563167
32 2.437457
64 3.9619168
128 18.6116123
END
$curve29 << END
16 7
32 9
64 11
128 18
END
$curve30 << END
16 7
32 8
64 11
128 18
END
$curve31 << END
16 37
32 55
64 85
128 129
END
$curve32 << END
16 17
32 20
64 26
128 39
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 720,1110 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 7.500in,11.562in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1080,1665 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'optimal-alphas.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.94775; set bmargin at screen 0.77117
set label 'μ = 1, printed' at screen 0.28472, 0.96036 center noenhanced font bold
set label 's' at screen 0.28472, 0.74144 center noenhanced
set label 'α' at screen 0.01528, 0.85946 center noenhanced
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.024318875032:426.534549509]
set ytics ('' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '' 200 1, '' 300 1, '' 400 1) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve2 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve3 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve4 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.94775; set bmargin at screen 0.77117
set label 'μ = 1, printed' at screen 0.78472, 0.96036 center noenhanced font bold
set label 's' at screen 0.78472, 0.74144 center noenhanced
set label 'Iterations' at screen 0.51528, 0.85946 center noenhanced rotate by 90
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [5.87717388012:153.645275505]
set ytics ('' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve5 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve5 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
     $curve6 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve6 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve7 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve7 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve8 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve8 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.70450; set bmargin at screen 0.52793
set label 'μ = 1, found' at screen 0.28472, 0.71712 center noenhanced font bold
set label 's' at screen 0.28472, 0.49820 center noenhanced
set label 'α' at screen 0.01528, 0.61622 center noenhanced
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.024318875032:426.534549509]
set ytics ('' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '' 200 1, '' 300 1, '' 400 1) out nomirror enhanced offset 0.4, 0
plot $curve9 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve9 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve10 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve10 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve11 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve12 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve12 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.70450; set bmargin at screen 0.52793
set label 'μ = 1, found' at screen 0.78472, 0.71712 center noenhanced font bold
set label 's' at screen 0.78472, 0.49820 center noenhanced
set label 'Iterations' at screen 0.51528, 0.61622 center noenhanced rotate by 90
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [5.87717388012:153.645275505]
set ytics ('' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve13 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve13 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
     $curve14 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve14 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve15 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve15 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve16 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve16 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.46126; set bmargin at screen 0.28468
set label 'μ = 0.1, printed' at screen 0.28472, 0.47387 center noenhanced font bold
set label 's' at screen 0.28472, 0.25495 center noenhanced
set label 'α' at screen 0.01528, 0.37297 center noenhanced
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.024318875032:426.534549509]
set ytics ('' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '' 200 1, '' 300 1, '' 400 1) out nomirror enhanced offset 0.4, 0
plot $curve17 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve17 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
     $curve18 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve18 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve19 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve19 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve20 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve20 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.46126; set bmargin at screen 0.28468
set label 'μ = 0.1, printed' at screen 0.78472, 0.47387 center noenhanced font bold
set label 's' at screen 0.78472, 0.25495 center noenhanced
set label 'Iterations' at screen 0.51528, 0.37297 center noenhanced rotate by 90
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [5.87717388012:153.645275505]
set ytics ('' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve21 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve21 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
     $curve22 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve22 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve23 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve23 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve24 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve24 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.21802; set bmargin at screen 0.04144
set label 'μ = 0.1, found' at screen 0.28472, 0.23063 center noenhanced font bold
set label 's' at screen 0.28472, 0.01171 center noenhanced
set label 'α' at screen 0.01528, 0.12973 center noenhanced
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.024318875032:426.534549509]
set ytics ('' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '' 200 1, '' 300 1, '' 400 1) out nomirror enhanced offset 0.4, 0
plot $curve25 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve25 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve26 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve26 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve27 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve27 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve28 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve28 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.21802; set bmargin at screen 0.04144
set label 'μ = 0.1, found' at screen 0.78472, 0.23063 center noenhanced font bold
set label 's' at screen 0.78472, 0.01171 center noenhanced
set label 'Iterations' at screen 0.51528, 0.12973 center noenhanced rotate by 90
set logscale x
set xrange [14.1232479407:145.009137318]
set xtics ('16' 16 0, '32' 32 0, '64' 64 0, '128' 128 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [5.87717388012:153.645275505]
set ytics ('' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve29 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve29 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
     $curve30 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve30 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve31 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve31 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve32 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve32 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [1110:0]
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
