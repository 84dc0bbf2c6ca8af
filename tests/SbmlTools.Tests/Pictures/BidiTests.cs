using System.Globalization;
using SbmlTools.Imaging;

namespace SbmlTools.Tests;

/// <summary>The order of characters in a line, by Unicode's rules and its own test data.</summary>
public sealed class BidiTests
{
    private const string UnicodeFolder = "/usr/share/unicode";

    /// <summary>One character of each class but tabs and breaks, which a line never holds.</summary>
    private static readonly Dictionary<string, int> Samples = new()
    {
        ["L"] = 'a',
        ["R"] = 0x05D0,
        ["AL"] = 0x0627,
        ["EN"] = '1',
        ["AN"] = 0x0661,
        ["ES"] = '+',
        ["ET"] = '%',
        ["CS"] = ',',
        ["NSM"] = 0x0301,
        ["BN"] = 0x200D,
        ["WS"] = ' ',
        ["ON"] = '!',
        ["LRE"] = 0x202A,
        ["RLE"] = 0x202B,
        ["PDF"] = 0x202C,
        ["LRO"] = 0x202D,
        ["RLO"] = 0x202E,
        ["LRI"] = 0x2066,
        ["RLI"] = 0x2067,
        ["FSI"] = 0x2068,
        ["PDI"] = 0x2069,
    };

    // As in UAX #9, capitals stand for right-to-left letters: A to M for Hebrew, and N to Z for Arabic.
    // Brackets are shown before they are mirrored.
    [Theory]
    [InlineData("ABC DEF", "FED CBA")]
    [InlineData("car means CAR.", "car means RAC.")]
    [InlineData("atp ABC 6 (x)", "atp 6 CBA (x)")]
    [InlineData("ABC 1,6-DEF", "FED-1,6 CBA")]
    [InlineData("ABC 25% DEF", "FED 25% CBA")]
    [InlineData("NOP 25% QRS", "SRQ %25 PON")]
    [InlineData("ABC (DEF) x", ")FED( CBA x")]
    [InlineData("x (DEF) ABC", "x (FED) CBA")]
    [InlineData("\u2067atp ABC!\u2069 x", "\u2067!CBA atp\u2069 x")]
    public void A_line_is_ordered_as_a_left_to_right_paragraph(string typed, string seen)
    {
        var order = OrderOf(BidiLine.LevelsOf([.. typed.Select(StandIn)]));
        Assert.Equal(seen, string.Concat(order.Select(index => typed[index])));
    }

    [UnicodeFact]
    public void Lines_of_characters_resolve_as_in_Unicodes_tests()
    {
        const string LeftToRightLevel = "0";
        const string Tab = "0009";
        var cases = Records("BidiCharacterTest.txt")
            .Where(fields => fields[2] == LeftToRightLevel && !Words(fields[0]).Contains(Tab))
            .ToList();
        Assert.True(cases.Count > 40_000);
        foreach (var fields in cases)
            Expect([.. Words(fields[0]).Select(Hexadecimal)], levels: fields[3], order: fields[4]);
    }

    [UnicodeFact]
    public void Lines_of_classes_resolve_as_in_Unicodes_tests()
    {
        const int LeftToRightParagraph = 2;
        var expected = new Dictionary<string, string>();
        var count = 0;
        foreach (var fields in Records("BidiTest.txt"))
        {
            if (fields[0].Split(':') is [var heading, var values])
            {
                expected[heading] = values;
                continue;
            }
            var classes = Words(fields[0]);
            if ((Hexadecimal(fields[1]) & LeftToRightParagraph) == 0 || !classes.All(Samples.ContainsKey))
                continue;
            Expect([.. classes.Select(name => Samples[name])], expected["@Levels"], expected["@Reorder"]);
            count++;
        }
        Assert.True(count > 100_000);
    }

    [UnicodeFact]
    public void Letters_digits_and_common_signs_have_Unicodes_classes()
    {
        var wrong = new List<string>();
        foreach (var fields in Records("UnicodeData.txt"))
        {
            var character = Hexadecimal(fields[0]);
            var isLetterOrDigit = fields[2] is "Lu" or "Ll" or "Lo" or "Nd";
            if (!isLetterOrDigit && !IsCommon(character))
                continue;
            var ours = BidiClasses.Of(character).ToString();
            if (ours != fields[4])
                wrong.Add($"{fields[0]} is {fields[4]}, not {ours}");
        }
        Assert.True(wrong.Count == 0, string.Join("\n", wrong));
    }

    private static bool IsCommon(int character) =>
        character
            is (>= 0x0020 and <= 0x007E)
                or (>= 0x00A0 and <= 0x00FF) // Latin-1
                or (>= 0x0590 and <= 0x06FF) // Hebrew and Arabic
                or (>= 0x0900 and <= 0x097F)
                or (>= 0x0E00 and <= 0x0E7F) // Devanagari and Thai
                or (>= 0x2000 and <= 0x2027)
                or (>= 0x202A and <= 0x214E) // punctuation and units
                or (>= 0x2150 and <= 0x22FF); // fractions, arrows and operators

    private static int StandIn(char character) =>
        character switch
        {
            >= 'A' and <= 'M' => Samples["R"],
            >= 'N' and <= 'Z' => Samples["AL"],
            _ => character,
        };

    private static List<int> OrderOf(int[] levels)
    {
        var order = Enumerable.Range(0, levels.Length).ToList();
        BidiLine.Reorder(order, index => levels[index]);
        return order;
    }

    /// <summary>An x among the levels marks a character that has none, and no place in the order.</summary>
    private static void Expect(int[] characters, string levels, string order)
    {
        var wanted = Words(levels);
        var found = BidiLine.LevelsOf(characters);
        var foundLevels = found.Select((level, index) => wanted[index] == "x" ? "x" : $"{level}");
        var foundOrder = OrderOf(found).Where(index => wanted[index] != "x").Select(index => $"{index}");
        if (!wanted.SequenceEqual(foundLevels) || !Words(order).SequenceEqual(foundOrder))
            Assert.Fail(string.Join(" ", characters.Select(character => $"{character:X4}")));
    }

    private static IEnumerable<string[]> Records(string file) =>
        File.ReadLines(Path.Combine(UnicodeFolder, file))
            .Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split(';'));

    private static string[] Words(string text) =>
        text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static int Hexadecimal(string text) =>
        int.Parse(text, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    private sealed class UnicodeFactAttribute : FactAttribute
    {
        public UnicodeFactAttribute()
        {
            if (!File.Exists(Path.Combine(UnicodeFolder, "BidiTest.txt")))
                Skip = "it needs Unicode's test data, from the package unicode-data.";
        }
    }
}
