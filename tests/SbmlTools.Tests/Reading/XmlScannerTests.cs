using System.Globalization;
using System.Text;
using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Xml;

namespace SbmlTools.Tests;

/// <summary>Our scanner has to accept what XmlReader accepts, refuse what it refuses, and see the same in between.</summary>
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
        .. "< > / = \" ' & ; : - -- ! ? ] ]]> <![CDATA[ <!-- --> <?p ?> <?xml <!DOCTYPE a b 1 . é 𝛼 × &#0; &#x10FFFF; &#xD800; &#13; &#X41; &#+9; &nbsp; &apos; <b> </b> <b/> <xml:b/> u:".Split(
            ' '
        ),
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
        var accepted = 0;
        for (var seed = 0; seed < 300 * MutationTests.Rounds; seed++)
        {
            var (random, text) = (new Random(seed), Plain);
            for (var count = random.Next(4); count > 0; count--)
            {
                var at = random.Next(text.Length);
                text =
                    random.Next(30) == 0
                        ? text[..(at + 1)] + " "
                        : text.Remove(at, random.Next(3) == 0 && at > 0 ? 1 : 0)
                            .Insert(at, random.Next(5) == 0 ? "" : Pieces[random.Next(Pieces.Length)]);
            }
            var (expected, actual) = (Attempt(text, ByXmlReader), Attempt(text, ByScanner));
            Assert.True(expected == actual, $"{text}\n\nXmlReader: {expected}\nScanner: {actual}");
            accepted += expected.StartsWith('<') && text != Plain ? 1 : 0;
        }
        Assert.InRange(accepted, 20 * MutationTests.Rounds, int.MaxValue);
    }

    [Fact]
    public void Numbers_are_read_to_the_last_bit()
    {
        var random = new Random(1);
        var made = Enumerable
            .Range(0, 20_000)
            .Select(_ =>
                ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-3, 12))).ToString(
                    "F" + random.Next(18),
                    CultureInfo.InvariantCulture
                )
            );
        Assert.All(
            made.Concat(["-0", "5.", ".5", "1e3", " 7 ", "+2", "", "-", ".", "1.2.3", "1,5", "x"]),
            number =>
            {
                var isNumber = new XmlTexts(Utf8(number), 0).TryNumber(new(0, number.Length), out var value);
                Assert.Equal(
                    double.TryParse(
                        number,
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out var expected
                    ),
                    isNumber
                );
                Assert.True(
                    !isNumber
                        || BitConverter.DoubleToInt64Bits(expected) == BitConverter.DoubleToInt64Bits(value),
                    number
                );
            }
        );
    }

    private static string Attempt(string text, Action<XmlSource, StringBuilder> read)
    {
        var seen = new StringBuilder();
        return Record.Exception(() => read(new(Utf8(text), new(null)), seen)) switch
        {
            null => seen.ToString(),
            var failure => $"{failure.GetType().Name}: {failure.Message}",
        };
    }

    private static void ByXmlReader(XmlSource source, StringBuilder seen)
    {
        // Some messages depend on whether comments are reported.
        using (var strict = source.OpenReader(keepLayout: false))
            while (strict.Read()) { }
        using var reader = source.OpenReader(keepLayout: true);
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                seen.Append(
                    Tag(
                        reader.LocalName,
                        reader.NamespaceURI,
                        new(((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition),
                        ByLocalName
                    )
                );
            }
            else if (
                reader.Depth > 0
                && reader.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction)
            )
            {
                seen.Append(
                    reader.NodeType == XmlNodeType.EndElement ? $"</{reader.LocalName}>" : reader.Value
                );
            }
        }

        string ByLocalName(string name)
        {
            string value = null;
            while (value is null && reader.MoveToNextAttribute())
                value = reader.LocalName == name && reader.Prefix != "xmlns" ? reader.Value : null;
            reader.MoveToElement();
            return value;
        }
    }

    private static void ByScanner(XmlSource source, StringBuilder seen) =>
        source.ReadAll(
            source.FindRoot().Position,
            new(null),
            xml =>
            {
                seen.Append(Tag(xml.Name, xml.Namespace, xml.Position, xml.Attribute));
                foreach (var (type, text) in xml.Nodes(withBlanks: true))
                {
                    seen.Append(
                        type == XmlNodeType.Element ? Tag(text, xml.Namespace, xml.Position, xml.Attribute)
                        : type == XmlNodeType.EndElement ? $"</{text}>"
                        : text
                    );
                }
                return seen;
            },
            default
        );

    private static string Tag(string name, string uri, SourcePosition at, Func<string, string> attribute) =>
        $"<{{{uri}}}{name} {at.Line}:{at.Column} {string.Join('|', Attributes.Select(attribute))}>";
}
