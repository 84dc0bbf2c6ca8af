namespace SbmlTools.Tests;

/// <summary>Tables as spreadsheets and scripts save them, and the numbers in their cells.</summary>
public class TableTests
{
    [Theory]
    [InlineData("k,v\nA,1\n", "k|v / 2: A|1")]
    [InlineData("k|v\rA|1\rB|2", "k|v / 2: A|1 / 3: B|2")]
    [InlineData("k,v\r\nA,1\r\n\r\nB,2\r\n", "k|v / 2: A|1 / 4: B|2")]
    [InlineData("sep=:\nk:v\nA,a:1,5", "k|v / 3: A,a|1,5")]
    [InlineData("SEP=;\nk,a;v,b;w\nA,a;1,5;2", "k,a|v,b|w / 3: A,a|1,5|2")]
    [InlineData("sep=,\nk,v,w\nA,1,2", "k|v|w / 3: A|1|2")]
    [InlineData("# made by limma, 3.1\n## second, remark\nk,v\n# A,0\n#7,1", "k|v / 5: #7|1")]
    [InlineData("Title,,,\n,,,\nk,v,w,\nA,1,2,\nB,3,4,", "k|v|w / 4: A|1|2| / 5: B|3|4|")]
    [InlineData("Title,by me\nk,v,w,x\nA,1,2,3\nB,4,5,6", "k|v|w|x / 3: A|1|2|3 / 4: B|4|5|6")]
    [InlineData("v\tw\nA\t1\t2\nB\t3\t4", "|v|w / 2: A|1|2 / 3: B|3|4")]
    [InlineData("v\tw\nA\t1\t2", "|v|w / 2: A|1|2")]
    [InlineData("\"\",\"v\"\n\"A\",1", "|v / 2: A|1")]
    [InlineData("k;v\nA,a,b;1\nB;2\nC;", "k|v / 2: A,a,b|1 / 3: B|2 / 4: C|")]
    [InlineData("k,v\n\"A, \"\"the\"\" first\",1\n  \"B,b\",2", "k|v / 2: A, \"the\" first|1 / 3: B,b|2")]
    [InlineData("k,v\n5\"UTR,1\n\"two\nlines\",2\nC,3", "k|v / 2: 5\"UTR|1 / 3: two\nlines|2 / 5: C|3")]
    [InlineData("k,v\nA,\"1", "k|v / 2: A|1")]
    public void The_header_and_the_rows_are_found_with_their_lines(string text, string expected)
    {
        var table = Load(text);

        var rows = table.Rows.Select(row => $"{row.Line}: {string.Join("|", row.Cells)}");
        Assert.Equal(expected, string.Join(" / ", rows.Prepend(string.Join("|", table.Columns))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("one\ncolumn\n")]
    [InlineData("# only, a comment")]
    public void Text_without_two_columns_is_refused(string text) =>
        Assert.Contains("No header", Assert.Throws<SbmlException>(() => Load(text)).Message);

    [Theory]
    [InlineData("1.5|-2|+3|1e-3", new[] { 1.5, -2, 3, 0.001 })]
    [InlineData("1,5|1,234", new[] { 1.5, 1.234 })]
    [InlineData("1.5|1,234", new[] { 1.5, 1234 })]
    [InlineData("1,5|1.234", new[] { 1.5, 1234 })]
    [InlineData("1.234|2", new[] { 1.234, 2 })]
    [InlineData("1,234.5|2,000", new[] { 1234.5, 2000 })]
    [InlineData("1.234,5|2,000", new[] { 1234.5, 2 })]
    [InlineData("1,234,567|2,000", new[] { 1234567.0, 2000 })]
    [InlineData("1.234.567|2,000", new[] { 1234567.0, 2 })]
    [InlineData("1 234|1'234|1’234|12 %|−4", new[] { 1234.0, 1234, 1234, 12, -4 })]
    [InlineData(
        "Inf|-inf|+Infinity|-∞",
        new[]
        {
            double.PositiveInfinity,
            double.NegativeInfinity,
            double.PositiveInfinity,
            double.NegativeInfinity,
        }
    )]
    public void A_column_shows_how_its_numbers_are_written(string cells, double[] expected) =>
        Assert.Equal(expected.Cast<double?>(), NumbersIn(Column(cells)));

    [Theory]
    [InlineData("k;v\nA;1,234\nB;2", 1.234)]
    [InlineData("k;v\nA;1.234\nB;2", 1.234)]
    [InlineData("k;v\nA;1,234\nB;2.5", 1234)]
    public void Semicolons_suggest_a_decimal_comma_unless_the_column_says_otherwise(
        string text,
        double first
    ) => Assert.Equal(first, NumbersIn(Load(text))[0]);

    [Fact]
    public void The_usual_words_for_a_missing_value_are_no_number_and_no_text()
    {
        string[] words =
        [
            "",
            "NA",
            "n/a",
            "#N/A",
            "#NV",
            "n.a.",
            "NaN",
            "NULL",
            "ND",
            "n.d.",
            "-",
            "–",
            "—",
            ".",
            "#DIV/0!",
        ];

        Assert.All(words, word => Assert.Equal([1, null], NumbersIn(Column("1| " + word))));
        Assert.Equal([null, null], NumbersIn(Column("NA|NA")));
    }

    [Theory]
    [InlineData("up|down")]
    [InlineData("1|high")]
    public void A_column_is_text_unless_most_of_it_is_numbers(string cells) =>
        Assert.Null(new Overlays.OverlayColumns(Column(cells), new()).Numbers);

    [Theory]
    [InlineData(
        "k\tv\nA\t1.5\nB\t2,5\nC\t3,5",
        SbmlError.AmbiguousNumber,
        3,
        "'2,5' in the column 'v' has a decimal comma, and others"
    )]
    [InlineData(
        "k\tv\nA\t1\nB\t2,500",
        SbmlError.AmbiguousNumber,
        3,
        "'2,500' in the column 'v' has a comma that may mark decimals or thousands"
    )]
    [InlineData(
        "k,v\nA,1\nB,2\nC,high",
        SbmlError.InvalidData,
        4,
        "'high' in the column 'v' is not a number"
    )]
    public void A_doubtful_number_is_an_error_at_its_line(string text, SbmlError kind, int line, string cause)
    {
        var error = Assert.Throws<SbmlException>(() => NumbersIn(Load(text)));

        Assert.Equal((kind, line), (error.Error, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData(null, "Say which column holds the values. The columns are: level, gene, group.")]
    [InlineData("fold", "There is no column 'fold'. The columns are: level, gene, group.")]
    [InlineData("level,group", "The column 'group' holds text and the others numbers")]
    public void A_wrong_choice_of_columns_is_explained(string values, string cause)
    {
        var table = TableOf(["level", "gene", "group"], ["1", "A", "first"], ["NA", "B", "second"]);

        var error = Assert.Throws<SbmlException>(() =>
            new Overlays.OverlayColumns(table, new() { Key = "gene", Value = values?.Split(',') })
        );
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Columns_are_chosen_by_name_in_any_case_and_a_short_row_has_gaps()
    {
        var table = TableOf(["level", "gene"], ["1", " NA "], ["2", ""], ["3"], []);

        var columns = new Overlays.OverlayColumns(table, new() { Key = " GENE ", Value = [] });

        Assert.Equal(["level"], columns.Names);
        Assert.Equal(["NA", null, null, null], columns.Keys.ToList());
        Assert.Equal([1, 2, 3, null], columns.Numbers[0]);
    }

    [Fact]
    public void An_empty_column_may_stand_beside_a_column_of_text()
    {
        var table = TableOf(["gene", "early", "late"], ["A", "NA", "up"]);

        Assert.Null(new Overlays.OverlayColumns(table, new() { Value = ["early", "late"] }).Numbers);
    }

    private static SbmlTable Load(string text)
    {
        using var scratch = new Scratch();
        return SbmlTable.Load(scratch.Write("data.csv", text));
    }

    private static SbmlTable Column(string cells) =>
        new(["k", "v"], cells.Split('|').Select(cell => new[] { "A", cell }));

    private static double?[] NumbersIn(SbmlTable table) =>
        new Overlays.OverlayColumns(table, new()).Numbers[0];
}
