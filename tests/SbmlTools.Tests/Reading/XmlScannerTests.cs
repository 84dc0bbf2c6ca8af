using System.Globalization;
using System.Text;
using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Xml;

namespace SbmlTools.Tests;

/// <summary>
/// Our scanner has to accept what XmlReader accepts, refuse what it refuses, and see the same in between.
/// </summary>
public class XmlScannerTests
{
    private const string Plain = """
        <?xml version="1.0"?>
        <!-- β --><a:root xmlns="urn:d" xmlns:a="urn:a" id='r"1'>
          <item id="1" a:name="x &amp; y" value = "1.5">text &lt;&#x3B2;&#10; 𝛼 <b/>tail</item>
          <item xmlns="" id="two
        lines"><a:é xmlns:a="urn:other" name="é"/><a:é/></item ><items><![CDATA[<raw> &amp; ]]]><!-- a - b --></items>
        </a:root>
        """;

    private static readonly string[] Attributes = ["id", "name", "value"];

    private static readonly string[] Pieces =
    [
        .. "< > / = \" ' & ; : - -- ! ? ] ]]> <![CDATA[ <!-- --> <?p ?> <?xml <!DOCTYPE".Split(' '),
        .. "a b 1 . é 𝛼 ×".Split(' '),
        .. "&#0; &#x10FFFF; &#xD800; &#13; &#X41; &#+9; &nbsp; &apos;".Split(' '),
        .. "<b> </b> <b/> <xml:b/> u:".Split(' '),
        " ",
        "\t",
        "\r",
        "\r\n",
        "\n",
        "\0",
        "\f",
        "\u0085",
        "\uFFFE",
        "\uFEFF",
        " id='2'",
        " a:id='2'",
        " u:name='2'",
        " xmlns:u='urn:a'",
        " xmlns:u=''",
        " xmlns:xml='urn:x'",
        " xmlns:xmlns='urn:x'",
        " xmlns:u='http://www.w3.org/2000/xmlns/'",
        " xml:space='keep'",
        " xml:space='preserve'",
        " xml:lang='en'",
        " xmlns:u='urn:a' u:name=''",
        "<?p ]]> & ?>",
    ];

    [Fact]
    public void Damaged_XML_is_judged_and_read_as_XmlReader_does()
    {
        var trials = 300 * MutationTests.Rounds;
        var acceptedThoughChanged = 0;
        for (var seed = 0; seed < trials; seed++)
        {
            var text = Damage(Plain, new Random(seed));

            var expected = Outcome(text, ByXmlReader);
            var actual = Outcome(text, ByScanner);

            Assert.True(expected == actual, $"{text}\n\nXmlReader: {expected}\nScanner: {actual}");
            if (expected.StartsWith('<') && text != Plain)
                acceptedThoughChanged++;
        }

        // If nearly all were refused, the two would hardly have been compared in what they read.
        Assert.InRange(acceptedThoughChanged, trials / 15, int.MaxValue);
    }

    [Fact]
    public void Numbers_are_read_to_the_last_bit()
    {
        var random = new Random(1);
        var ordinary = Enumerable.Range(0, 20_000).Select(_ => RandomNumber(random));
        string[] odd = ["-0", "5.", ".5", "1e3", " 7 ", "+2", "", "-", ".", "1.2.3", "1,5", "x"];

        Assert.All(ordinary.Concat(odd), AssertReadAsDotNetDoes);
    }

    private static string RandomNumber(Random random)
    {
        var value = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-3, 12));
        var decimals = random.Next(18);
        return value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    private static void AssertReadAsDotNetDoes(string text)
    {
        var isNumber = double.TryParse(
            text,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var expected
        );
        var texts = new XmlTexts(Utf8(text), expectedBytes: 0);

        var isRead = texts.TryNumber(new ByteRange(0, text.Length), out var actual);

        Assert.Equal(isNumber, isRead);
        if (isNumber)
            Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(actual));
    }

    /// <summary>Makes up to three changes.</summary>
    private static string Damage(string text, Random random)
    {
        var changes = random.Next(4);
        for (var i = 0; i < changes; i++)
            text = MakeOneChange(text, random);
        return text;
    }

    /// <summary>Cuts the text short, or else takes out a character, puts in a piece, or both.</summary>
    private static string MakeOneChange(string text, Random random)
    {
        var at = random.Next(text.Length);
        if (OneIn(30))
            return text[..(at + 1)] + " ";
        if (OneIn(3) && at > 0)
            text = text.Remove(at, 1);
        if (OneIn(5))
            return text;
        return text.Insert(at, Pieces[random.Next(Pieces.Length)]);

        bool OneIn(int odds) => random.Next(odds) == 0;
    }

    /// <summary>The tags and texts that a reader sees, or the error with which it refuses the file.</summary>
    private static string Outcome(string text, Func<XmlSource, string> read)
    {
        string seen = null;
        var failure = Record.Exception(() =>
            seen = read(new XmlSource(Utf8(text), new DiagnosticLog(path: null)))
        );
        return failure is null ? seen : $"{failure.GetType().Name}: {failure.Message}";
    }

    private static string ByXmlReader(XmlSource source)
    {
        // Some messages depend on whether comments are reported.
        using (var strict = source.OpenReader(keepLayout: false))
        {
            while (strict.Read()) { }
        }

        var seen = new StringBuilder();
        using var reader = source.OpenReader(keepLayout: true);
        while (reader.Read())
            seen.Append(DescribeNode(reader));
        return seen.ToString();
    }

    private static string DescribeNode(XmlReader reader)
    {
        if (reader.NodeType == XmlNodeType.Element)
        {
            var place = (IXmlLineInfo)reader;
            var position = new SourcePosition(place.LineNumber, place.LinePosition);
            return Tag(reader.LocalName, reader.NamespaceURI, position, name => AttributeOf(reader, name));
        }
        if (reader.Depth == 0 || reader.NodeType is XmlNodeType.Comment or XmlNodeType.ProcessingInstruction)
            return "";
        return reader.NodeType == XmlNodeType.EndElement ? $"</{reader.LocalName}>" : reader.Value;
    }

    /// <summary>The first attribute of a name in any namespace, which is how the scanner finds one.</summary>
    private static string AttributeOf(XmlReader reader, string localName)
    {
        string value = null;
        while (value is null && reader.MoveToNextAttribute())
        {
            if (reader.LocalName == localName && reader.Prefix != "xmlns")
                value = reader.Value;
        }
        reader.MoveToElement();
        return value;
    }

    private static string ByScanner(XmlSource source)
    {
        var log = new DiagnosticLog(path: null);
        return source.ReadAll(source.FindRoot().Position, log, DescribeRoot, CancellationToken.None);
    }

    private static string DescribeRoot(XmlCursor xml)
    {
        var seen = new StringBuilder(Tag(xml.Name, xml.Namespace, xml.Position, xml.Attribute));
        foreach (var (type, text) in xml.Nodes(withBlanks: true))
        {
            var node = type switch
            {
                XmlNodeType.Element => Tag(text, xml.Namespace, xml.Position, xml.Attribute),
                XmlNodeType.EndElement => $"</{text}>",
                _ => text,
            };
            seen.Append(node);
        }
        return seen.ToString();
    }

    private static string Tag(string name, string uri, SourcePosition at, Func<string, string> attribute) =>
        $"<{{{uri}}}{name} {at.Line}:{at.Column} {string.Join('|', Attributes.Select(attribute))}>";
}
