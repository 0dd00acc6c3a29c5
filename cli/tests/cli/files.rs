//! Scripts and forms as people save them.

use crate::{output, run_with, scratch};

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let texts = [
        text.to_owned(),
        format!("\u{feff}{text}"),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        format!("\u{feff}\n \n{}", text.trim_end()),
    ];
    let wide =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    texts
        .iter()
        .flat_map(|it| {
            [it.as_bytes().to_vec(), wide(it, u16::to_le_bytes), wide(it, u16::to_be_bytes)]
        })
        .collect()
}

#[test]
fn scripts_in_every_encoding() {
    for bytes in encodings("# Größe\nx := e₁ +\t2 e2; # a vector\n\nx * (x +\n  1)\n") {
        assert_eq!(output(&["run", &scratch("script.chv", &bytes)]), "5 + e1 + 2*e2");
        assert_eq!(run_with(&[], &bytes).out, "5 + e1 + 2*e2");
    }
    assert_eq!(run_with(&["run", "-"], b"# Gr\xf6\xdfe\n1").out, "1");
    assert!(run_with(&["run"], b"e1 \xb7 e1").error.contains("save the file as UTF-8"));
    assert!(run_with(&["run", "no such file"], b"").error.contains("cannot read no such file"));
}

#[test]
fn forms_in_every_layout() {
    for text in [
        "1,-2\n5,3/4\n",
        "1;-2;\n;;\n5; 3/4;\n",
        "sep=;\n\"1\";\"-2\"\n\"5\";\"3/4\"\n",
        "1\t−2\n5\t3/4\t\n",
        "  1  -2 # the first row\n\n  5  3/4\n",
        "e1,e2\n1,-2\n5,3/4\n",
        "My form\nfirst one, second\n1, -2\n5, 3/4\n",
        ",e1,e2\ne1,1,-2\ne2,5,3/4\n",
        ",0,1\n0,1,-2\n1,5,3/4\n",
        ",1,-2\n,5,3/4\n",
        "# rows\n[[1, -2],\n [5, 3/4]]\n",
    ] {
        for bytes in encodings(text) {
            assert_eq!(
                output(&["--form-file", &scratch("form.csv", &bytes), "eval", "form()"]),
                "[[1, -2], [5, 3/4]]",
                "{text}"
            );
        }
    }
    for (text, form) in
        [("a,b\nc,d\n", "[[a, b], [c, d]]"), ("1.0e+00 5E-1\n0 -2.\n", "[[1, 0.5], [0, -2]]")]
    {
        assert_eq!(
            output(&["--form-file", &scratch("form.csv", text.as_bytes()), "eval", "form()"]),
            form
        );
    }
}

#[test]
fn decimal_commas() {
    for (text, form) in [
        ("1;0,5\n0,5;-1\n", "[[1, 0.5], [0.5, -1]]"),
        ("1,5\t0\n0\t1\n", "[[1.5, 0], [0, 1]]"),
        ("1,5 0,0\n0,0 1,0\n", "[[1.5, 0], [0, 1]]"),
        ("\"1,5\",0\n0,1\n", "[[1.5, 0], [0, 1]]"),
        ("1,500;0,125\n−2,5e-1;1.234,5\n", "[[1.5, 0.125], [-0.25, 1234.5]]"),
        ("1;,5\n-,5;1\n", "[[1, 0.5], [-0.5, 1]]"),
        ("1,2 +3\n1,2 +3\n", "[[1, 5], [1, 5]]"),
        ("1.500;0\n0;1\n", "[[1.5, 0], [0, 1]]"),
        ("1,5 -1\n0,5 -1\n", "[[1.5, -1], [0.5, -1]]"),
    ] {
        let file = scratch("commas.csv", text.as_bytes());
        assert_eq!(output(&["--form-file", &file, "eval", "form()"]), form, "{text}");
    }
}

#[test]
fn an_ambiguous_form_is_refused_with_its_cause() {
    for (text, message) in [
        ("1,500;0\n0;1\n", "1:1: `1,500` may have a decimal comma"),
        ("1,500\t0,5\n0.5\t1\n", "`1,500` may have a decimal comma"),
        ("1.500;0,5\n0;1\n", "`1.500` may have a decimal point"),
        ("1,500,000;0,5\n0;1\n", "digits in groups"),
        ("1,5,0\n0,1\n", "decimal comma"),
        ("\"1,500\",0\n0,1\n", "decimal comma"),
        ("1,0,0\n0,,0\n0,0,1\n", "2:3: this entry is empty"),
        (",2,0\n5,3,1\n0,1,7\n", "1:1: this entry is empty"),
        ("a,b,c\n1,2,3\n4,5,6\n", "if this is a header"),
        ("e2,e1\n1,2\n3,4\n", "order of the generators"),
        ("1,(2)\n0,1\n", "may be a negative number"),
        ("1,NaN\n0,1\n", "missing number"),
        ("1,0\n0,1\n0,0\n", "a form is square"),
        ("\n# nothing\n", "holds no form"),
    ] {
        let ran =
            run_with(&["--form-file", &scratch("bad.csv", text.as_bytes()), "eval", "1"], b"");
        assert!(ran.code == Some(1) && ran.error.contains(message), "{text}: {ran:?}");
    }
}
