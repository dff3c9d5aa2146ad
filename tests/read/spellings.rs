//! One stress, in the many ways that people write and save it.

use super::*;

#[track_caller]
fn assert_all_are(texts: &[&str], expected: &[Components]) {
    assert_all_read(texts, Options::default(), expected);
}

#[test]
fn matrices_from_programs_and_papers() {
    let texts = [
        "{{-4.2`, 0.15, -5.*^-2}, {0.15, -3.6, 0.3}, {-0.05, 0.3, -5.1}} // MatrixForm",
        "[[-4.2,0.15,-0.05],[0.15,-3.6,0.3],[-0.05,0.3,-5.1]]",
        "{\n \"stress\": [\n  [\n   -4.2,\n   0.15,\n   -0.05\n  ],\n  [0.15, -3.6, 0.3],\n  \
         [-0.05, 0.3, -5.1]\n ]\n}",
        "[[-4.2e+00  1.5e-01 -5.0e-02]\n [ 1.5e-01 -3.6e+00  3.0e-01]\n [-5.0e-02  3.0e-01 -5.1e+00]]",
        "s = np.array([[-4.2, .15, -.05], [.15, -3.6, .3], [-.05, .3, -5.1]], dtype=float32)",
        "-4.2 0.15 -0.05; 0.15 -3.6 0.3; -0.05 0.3 -5.1",
        "-4.2 0.15 -0.05 0.15 -3.6 0.3 -0.05 0.3 -5.1",
        "ans =\n\n   1.0e-03 *\n\n -4200 150 -50\n 150 -3600 300\n -50 300 -5100",
        "3×3 Matrix{Float64}:\n -4.2 0.15 -0.05\n 0.15 -3.6 0.3\n -0.05 0.3 -5.1",
        "$\\boldsymbol{\\sigma} = \\begin{pmatrix} - 4.2 & 0.15 & -5\\times10^{-2} \\\\ \
         \\phantom{-}0{,}15 & -3.6 & 0.3 \\\\ -0.05 & 0.3 & -5.1 \\end{pmatrix}\\,\\text{GPa}$",
        "\\left[\\begin{array}{ccc}\n-4.2 & 0.15 & -0.05\\\\\n0.15 & -3.6 & 0.3\\\\\n\
         -0.05 & 0.3 & -5.1\n\\end{array}\\right]",
        "-4.2D+00 1.5d-1 -5.0×10⁻²\n0.15 –3.6 0.3\n− 0.05 ０．３ －５．１",
        "-4.2 0.15 -0.05\n-3.6 0.3\n-5.1",
        "-4.2\n0.15 -3.6\n-0.05 0.3 -5.1",
        "```text\nSample S1 at 300 K, 2024-01-31\n\n-4.2 0.15 -0.05\n\n0.15 -3.6 0.3\n-0.05 0.3 -5.1\n```",
        "-4,2 0,15 -0,05\r0,15 -3,6 0,3\r-0,05 0,3 -5,1",
        "\"-4,2\",\"0,15\",\"-0,05\"\n\"0,15\",\"-3,6\",\"0,3\"\n\"-0,05\",\"0,3\",\"-5,1\"",
        "sep=;\nin MPa\n-4.200,0;150;-50\n150;-3 600;300\n-50;300;-5\u{A0}100,0\n;;",
        "σ/MPa\n-4,200.0\t150\t-50\n150\t-3,600\t300\n-50\t300\t-5'100",
        "Stress (kbar, compression positive)\n42 -1.5 0.5\n-1.5 36 -3\n0.5 -3 51",
    ];
    assert_all_are(&texts, &[STRESS]);
}

#[test]
fn matrices_with_labels() {
    let texts = [
        ",x,y,z\nx,-4.2,0.15,-0.05\ny,0.15,-3.6,0.3\nz,-0.05,0.3,-5.1",
        "Z Y X\nX -0.05 0.15 -4.2\nY 0.3 -3.6 0.15\nZ -5.1 0.3 -0.05",
        "z -5.1 0.3 -0.05\ny 0.3 -3.6 0.15\nx -0.05 0.15 -4.2",
        "      0     1     2\n0 -4.20  0.15 -0.05\n1  0.15 -3.60  0.30\n2 -0.05  0.30 -5.10",
        "\t1\t2\t3\n1\t-4.2\t0.15\t-0.05\n2\t0.15\t-3.6\t0.3\n3\t-0.05\t0.3\t-5.1",
        "      [,1]  [,2]  [,3]\n[1,] -4.20  0.15 -0.05\n[2,]  0.15 -3.60  0.30\n[3,] -0.05  0.30 -5.10",
        "| | x | y | z |\n|---|--:|--:|--:|\n| x | -4.2 | 0.15 | -0.05 |\n| y | 0.15 | -3.6 | 0.3 |\n\
         | z | -0.05 | 0.3 | -5.1 |",
        "σx -4.2 0.15 -0.05\nσy 0.15 -3.6 0.3\nσz -0.05 0.3 -5.1",
        "Sx;Sy;Sz\n-4,2;0,15;-0,05\n0,15;-3,6;0,3\n-0,05;0,3;-5,1",
    ];
    assert_all_are(&texts, &[STRESS]);
}

#[test]
fn six_and_three_numbers() {
    let six = [
        "-4.2,-3.6,-5.1,0.3,-0.05,0.15",
        "-4,2, -3,6, -5,1, 0,3, -0,05, 0,15",
        "-4.2\n-3.6\n-5.1\n0.3\n-0.05\n0.15",
        "array([-4.20000000e+00, -3.60000000e+00, -5.10000000e+00,  3.00000000e-01,\n  -5.0e-02,  1.5e-01])",
        "[np.float64(-4.2), np.float64(-3.6), np.float64(-5.1), np.float64(0.3), -0.05, 0.15]",
        "Out[12]: array([-4.2, -3.6, -5.1, 0.3, -0.05, 0.15])",
        "-4200 -3600 -5100 300 -50 150 MPa",
        "11 22 33 12 13 23\n-4.2 -3.6 -5.1 0.15 -0.05 0.3",
    ];
    assert_all_are(&six, &[STRESS]);
    let three = [
        "-4.2 -3.6 -5.1",
        "diag(-4.2, -3.6, -5.1)",
        "[-4.2; -3.6; -5.1]",
        "-4.20(3) -3.6±0.1 -5.1 +/- 0.2",
        "z,y,x\n-5.1,-3.6,-4.2",
        "-4\u{A0}200 -3\u{202F}600 -5\u{2009}100 MPa",
        "σ₁ = -4.2, σ₂ = -3.6, σ₃ = -5.1",
        "S3 S2 S1\n-5.1 -3.6 -4.2",
    ];
    assert_all_are(&three, &[NORMALS]);
    assert!(three.iter().all(|text| assumes(&read(text), "principal")));
}

#[test]
fn named_components() {
    let texts = [
        "S11=-4,2,S22=-3,6,S33=-5,1,S21=0,15,S31=-0,05,S32=0,3",
        "sxx: -4.2\nsyy: -3.6\nszz: -5.1\ntxy: 150MPa # shear\ntau_yz: 3 kbar\nτzx: -0.05\nin GPa",
        "$\\sigma_{11} = -4.2$, $\\sigma_{22} = -3.6$, $\\sigma_{33} = -5.1$, \
         $\\sigma_{12} = 0.15$, $\\sigma_{13} = -0.05$ and $\\sigma_{23} = 0.3$ GPa.",
        "{\"xx\": -4.2, \"yy\": -3.6, \"zz\": -5.1, \"xy\": 0.15, \"xz\": -0.05, \"yz\": 0.3}",
        "name;value;unit\ns11;-4200;MPa\ns22;-3,6;GPa\ns33;-51;kbar\ns12;0,15;GPa\n\
         s13;-0,05;GPa\ns23;0,3;GPa",
        "s11 (MPa) -4200\ns22 (MPa) -3600\ns33 (MPa) -5100\ns12 [MPa] 150\ns13_MPa -50\ns23/MPa 300",
        "s1 = -4.2 s2 = -3.6 s3 = -5.1 s4 = 0.3 s5 = -0.05 s6 = 0.15",
    ];
    assert_all_are(&texts, &[STRESS]);
    assert_all_are(&["s11 = 4.2, s22 = 3.6, s33 = 5.1 (compression positive)"], &[NORMALS]);
    assert!(assumes(&read("s11 = 4.2 GPa compressive"), "“compressive”"));
    let chained = read("P = 3 GPa\nσ11 = σ22 = -4 GPa");
    assert_eq!(chained.stresses, [[[-4.0, 0.0, 0.0], [0.0, -4.0, 0.0], [0.0; 3]]]);
    assert!(assumes(&chained, "zero: σ33, σ23, σ13, σ12") && assumes(&chained, "P = 3"));
}

#[test]
fn tables_of_many_stresses() {
    let texts = [
        "Run 7\n\nstep,s11,s22,s33,s12,s13,s23,note\n1,-4.2,-3.6,-5.1,0.15,-0.05,0.3,\"a, b\"\n\n\
         2,-4.2,-3.6,-5.1,0,0,0,\nTotal,-8.4,-7.2,-10.2,0.15,-0.05,0.3,",
        "# sigma_xy sigma_xz sigma_yz sigma_xx sigma_yy sigma_zz\n0.15,-0.05,0.3,-4.2,-3.6,-5.1\n\
         0,0,0,-4.2,-3.6,-5.1",
        "XX\tYY\tZZ\tYZ\tXZ\tXY\nMPa\tMPa\tMPa\tkbar\tkbar\tkbar\n-4200\t-3600\t-5100\t3\t-0,5\t1,5\n\
         -4200\t-3600\t-5100\t0\t0\t0",
        "Stress 11 (MPa);Stress 22 (MPa);σ33 [GPa];s12 in MPa;s13/MPa;s23_MPa;\n\
         -4200;-3600;-5,1;150;-50;300;\n-4200;-3600;-5,1;0;0;0;",
        "   s11  s22  s33  s23  s13  s12\n0 -4.2 -3.6 -5.1 0.3 -0.05 0.15\n1 -4.2 -3.6 -5.1 0 0 0",
        "load step  s11  s22  s33  s23  s13  s12\n1 -4.2 -3.6 -5.1 0.3 -0.05 0.15\n2 -4.2 -3.6 -5.1 0 0 0",
        "| id | s11 | s22 | s33 | s23 | s13 | s12 |\n|--|--|--|--|--|--|--|\n\
         | a | -4.2 | -3.6 | -5.1 | 0.3 | -0.05 | 0.15 |\n| b | -4.2 | -3.6 | -5.1 | 0 | 0 | 0 |",
        "time,0,10\ns11,-4.2,-4.2\ns22,-3.6,-3.6\ns33,-5.1,-5.1\ns12,0.15,0\ns13,-0.05,0\ns23,0.3,0",
        "id,s11,s22,s33,s23,s13,s12\n\"two\nlines\",-4.2,-3.6,-5.1,0.3,-0.05,0.15\nb,-4.2,-3.6,-5.1,0,0,0",
        "first -4.2 -3.6 -5.1 0.3 -0.05 0.15\nsecond -4.2 -3.6 -5.1 0 0 0",
        "Step 1\n-4.2 0.15 -0.05\n0.15 -3.6 0.3\n-0.05 0.3 -5.1\nStep 2\n-4.2 0 0\n0 -3.6 0\n0 0 -5.1",
    ];
    assert_all_are(&texts, &[STRESS, NORMALS]);
    assert!(assumes(&read(texts[0]), "Total"));
    assert_eq!(read(texts[6]).labels, ["a", "b"]);
}

#[test]
fn encodings() {
    let text = String::from_utf8(sample("named.txt")).unwrap().replace('\n', "\r\n");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    };
    let with_sigma_as =
        |sigma: &[u8]| text.split('σ').map(str::as_bytes).collect::<Vec<_>>().join(sigma);
    let marked = format!("\u{FEFF}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        with_sigma_as(b"\xF3"),
        with_sigma_as(b"\xA6\xD2"),
        with_sigma_as(b"\x83\xD0"),
        with_sigma_as(b"\xA5\xF2"),
        [b"Zo\xEB\n", text.as_bytes()].concat(),
    ] {
        assert!(is_close(&read(&bytes).stresses, &[STRESS]), "{bytes:?}");
    }
    let labelled = read(b"name;s11\nZo\xEB;1");
    assert!(labelled.labels == ["Zoë"] && assumes(&labelled, "Windows-1252"));
    for minus in [&b"\x96"[..], b"\x81\x7C", b"\xA3\xAD"] {
        let bytes = [&b""[..], b"4.2 ", b"3.6 ", b"5.1"].join(minus);
        assert!(is_close(&read(bytes).stresses, &[NORMALS]));
    }
}
