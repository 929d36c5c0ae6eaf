# gnuplot inner-tolerance.gp writes inner-tolerance.svg, inner-tolerance.pdf and inner-tolerance.png.
$curve1 << END
10 2.62979636
30 0.303771651
100 0.128215665
300 0.140419268
1000 0.142942654
END
$curve2 << END
10 2.53077016
30 0.315362646
100 0.143920826
300 0.178359146
1000 0.17939726
END
$curve3 << END
10 2.6168947
30 0.328887713
100 0.149442335
300 0.214656529
1000 0.186468473
END
$curve4 << END
10 439
30 123
100 32
300 32
1000 32
END
$curve5 << END
10 439
30 126
100 29
300 22
1000 22
END
$curve6 << END
10 439
30 126
100 29
300 17
1000 17
END
$curve7 << END
3 0.153071921
10 0.163718479
30 0.192332785
100 0.180438831
END
$curve8 << END
3 0.242262535
10 0.23746439
30 0.197915078
100 0.242096614
END
$curve9 << END
3 0.296394627
10 0.363331396
30 0.366103606
100 0.29585715
END
$curve10 << END
3 53
10 53
30 53
100 53
END
$curve11 << END
3 37
10 37
30 37
100 37
END
$curve12 << END
3 37
10 33
30 33
100 33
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
set output 'inner-tolerance.'.format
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
set label 'Example 1, s = 128' at screen 0.28472, 0.92281 center noenhanced font bold
set label 'Inner cap' at screen 0.28472, 0.49649 center noenhanced
set label 'Seconds' at screen 0.01528, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [7.58577575029:1318.25673856]
set xtics ('10' 10 0, '30' 30 0, '100' 100 0, '300' 300 0, '1000' 1000 0) out nomirror enhanced offset 0, lift
set yrange [-0.02187917688:2.77989120488]
set ytics ('0' 0 0, '0.5' 0.5 0, '1' 1 0, '1.5' 1.5 0, '2' 2 0, '2.5' 2.5 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#222222' lw 2.5 dt solid, $curve1 with points lc rgb '#222222' lw 1.2 ps 1.8*marker pt 7, \
     $curve2 with lines lc rgb '#882255' lw 2.5 dt (6,4), $curve2 with points lc rgb '#882255' lw 1.2 ps 1.4*marker pt 4, \
     $curve3 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve3 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label 'Example 1, s = 128' at screen 0.78472, 0.92281 center noenhanced font bold
set label 'Inner cap' at screen 0.78472, 0.49649 center noenhanced
set label 'Iterations' at screen 0.51528, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [7.58577575029:1318.25673856]
set xtics ('10' 10 0, '30' 30 0, '100' 100 0, '300' 300 0, '1000' 1000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [13.987109842:533.562693388]
set ytics ('20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0) out nomirror enhanced offset 0.4, 0
plot $curve4 with lines lc rgb '#222222' lw 1.5 dt solid, $curve4 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
     $curve5 with lines lc rgb '#882255' lw 2.5 dt (6,4), $curve5 with points lc rgb '#882255' lw 1.2 ps 1.4*marker pt 4, \
     $curve6 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve6 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label 'Ill_Stokes' at screen 0.28472, 0.44912 center noenhanced font bold
set label 'Inner cap' at screen 0.28472, 0.02281 center noenhanced
set label 'Seconds' at screen 0.01528, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [2.43079609504:123.416357551]
set xtics ('3' 3 0, '10' 10 0, '30' 30 0, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [0.1402900199:0.3788855071]
set ytics ('0.15' 0.15 0, '0.2' 0.2 0, '0.25' 0.25 0, '0.3' 0.3 0, '0.35' 0.35 0) out nomirror enhanced offset 0.4, 0
plot $curve7 with lines lc rgb '#222222' lw 1.5 dt solid, $curve7 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
     $curve8 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve8 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve9 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve9 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label 'Ill_Stokes' at screen 0.78472, 0.44912 center noenhanced font bold
set label 'Inner cap' at screen 0.78472, 0.02281 center noenhanced
set label 'Iterations' at screen 0.51528, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [2.43079609504:123.416357551]
set xtics ('3' 3 0, '10' 10 0, '30' 30 0, '100' 100 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [32.0751151443:54.5282531997]
set ytics ('35' 35 0, '40' 40 0, '45' 45 0, '50' 50 0) out nomirror enhanced offset 0.4, 0
plot $curve10 with lines lc rgb '#222222' lw 1.5 dt solid, $curve10 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
     $curve11 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve11 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve12 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve12 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [570:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 42.4, 16 to 78.4, 16 nohead lc rgb '#222222' lw 1.5 dt solid
set label '' at 60.4, 16 point lc rgb '#222222' lw 1.2 ps 1*marker pt 7 front
set label 'inner tolerance = 0.1' at 84.4, 16 left noenhanced
set arrow from 260.8, 16 to 296.8, 16 nohead lc rgb '#882255' lw 1.5 dt (6,4)
set label '' at 278.8, 16 point lc rgb '#882255' lw 1.2 ps 1*marker pt 4 front
set label 'inner tolerance = 0.01' at 302.8, 16 left noenhanced
set arrow from 479.2, 16 to 515.2, 16 nohead lc rgb '#999933' lw 1.5 dt (2,3)
set label '' at 497.2, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9 front
set label 'inner tolerance = 0.001' at 521.2, 16 left noenhanced
plot -1
unset multiplot
unset output
}
