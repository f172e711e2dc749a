use super::*;

/// Each row as `line: u > v rank`, or `line: error`.
fn read(bytes: &[u8]) -> Vec<String> {
    let show = |row: Result<Row, TableError>| {
        let Row { line, cells } = row.unwrap();
        match cells {
            Ok(Cells { u, v, rank }) => {
                format!("{line}: {} > {} {}", u.join("&"), v.join("&"), rank.unwrap_or(0))
            }
            Err(cause) => format!("{line}: {cause}"),
        }
    };
    rows(bytes).unwrap().map(show).collect()
}

#[test]
fn spreadsheets_files_give_the_same_rows() {
    let expected = ["2: [a,b] > a²b 2", "3: a > b 0"];
    let text = "u,v,rank\n\"[a,b]\",a²b,2\na,b,\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    for bytes in [
        text.into(),
        format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into(),
        text.replace('\n', "\r").into(),
        utf16(u16::to_le_bytes, &format!("\u{FEFF}{text}")),
        utf16(u16::to_le_bytes, text),
        utf16(u16::to_be_bytes, text),
        b"U;V;Rank\n[a,b];a\xB2b;2,0\na;b;\n;;\n".to_vec(),
        "note\t Rank \tV\tU\nx\t2\ta²b\t[a,b]\ny\t\tb\ta".into(),
        "\n[a,b], a²b, 2\na,b".into(),
        "# pairs\n[a,b] -> a²b -> 2\na -> b".into(),
        "```\n{\"u\":\"[a,b]\",\"v\":\"a²b\",\"rank\":2},\n{\"u\":\"a\",\"v\":\"b\"}\n// end\n```".into(),
        "sep=;\n[a,b];a²b;2\na;b".into(),
        "\n{\"u\":\"[a,b]\",\"v\":[\"a²b\"],\"rank\":2,\"x\":0}\n{\"U\":\"a\",\"v\":\"b\",\"rank\":null}".into(),
        "[\n{\"u\":\"[a,b]\",\"v\":\"a²b\",\"rank\":\"2\"},\n{\"u\":\"a\",\"v\":\"b\"}]".into(),
    ] {
        assert_eq!(read(&bytes), expected, "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn a_title_is_skipped_and_a_quoted_cell_may_span_lines() {
    let rows = read(b"Pairs for the seminar, week 3\n\nu,v\n\"f1*\\\nf2\",f1\n\na,b\n");
    assert_eq!(rows, ["4: f1*\\\nf2 > f1 0", "7: a > b 0"]);
}

#[test]
fn a_bad_row_spoils_no_other() {
    let rows = read(b"u,v\n\"a,b\nc,d\n\"e\",f\na\na,b,c\n(a,b\n");
    let starts = [
        "2: a double quote",
        "3: c > d",
        "4: e > f",
        "5: the row has no v",
        "6: the row has more",
        "7: (a > b",
    ];
    assert_eq!(rows.len(), starts.len());
    assert!(rows.iter().zip(starts).all(|(row, start)| row.starts_with(start)), "{rows:?}");

    let rows = read(b"{\"u\":\"a\"}\nnonsense\n{\"u\":\"a\",\"v\":3}\n\xFF\n{\"u\":[[1],[]],\"v\":[\"a\",\"1\"],\"rank\":3}\n");
    let starts = [
        "1: the key \"v\"",
        "2: this is not",
        "3: \"v\" must be",
        "4: this is not",
        "5: [[1],[]] > a&1 3",
    ];
    assert_eq!(rows.len(), starts.len());
    assert!(rows.iter().zip(starts).all(|(row, start)| row.starts_with(start)), "{rows:?}");
}

#[test]
fn workbooks_and_huge_lists_are_refused() {
    assert!(matches!(rows(&b"PK\x03\x04rest"[..]), Err(TableError::Binary)));
    assert!(matches!(rows(io::BufReader::new(io::repeat(b'a'))), Err(TableError::TooLarge)));
}

#[test]
fn exported_cells_are_never_formulas_and_good_rows_are_read_back() {
    let rows: Vec<Row> = rows_of_text("=1+1\t@x;=2\n[a,b]\t[a^2,b]".into()).collect();
    let finish = |row: &Row| {
        row.attempt(&Options::default())
            .map(|mut attempt| attempt.run_for(std::time::Duration::MAX).unwrap())
    };
    let records: Vec<Record> =
        rows.iter().map(|row| finish(row).unwrap_or_else(|error| *error)).collect();
    let exported = csv(rows.iter().zip(&records));
    assert!(exported.contains("1,'=1+1,'@x;'=2,,error"), "{exported}");
    assert!(exported.contains(",2,yes,\"a -> a^2, b -> b\""), "{exported}");
    assert_eq!(read(exported.as_bytes())[1], "3: [a,b] > [a^2,b] 2");
}
