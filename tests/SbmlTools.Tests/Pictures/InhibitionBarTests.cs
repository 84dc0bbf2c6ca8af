using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SbmlTools.Tests;

/// <summary>
/// In every notation, inhibition ends in a thin bar across its line, clear of what it points at.
/// </summary>
public class InhibitionBarTests
{
    private static readonly Dictionary<string, Func<string>> Maps = new()
    {
        ["SBGN"] = () => Features.Sbgn(effect: "inhibition"),
        ["CellDesigner"] = () => Features.CellDesigner(effect: "INHIBITION"),
        ["CellDesigner's influence"] = () => Features.CellDesigner(reaction: "NEGATIVE_INFLUENCE"),
        ["SBML Layout"] = () => Features.Layout("inhibitor"),
        ["a logical model"] = () => Case("qual-escaped-name.xml").Text(),
        ["INOH"] = () => Features.Inoh("inhibition"),
        ["JDesigner"] = () => Features.JDesigner("rtNegative").With("x=\"190\" y=\"10\"", "x='140' y='10'"),
    };

    public static TheoryData<string> Notations => [.. Maps.Keys];

    [Theory]
    [MemberData(nameof(Notations))]
    public void The_head_is_a_bar(string notation)
    {
        // In its own frame a head lies along the x axis, so a bar is one upright stroke with the line at its
        // middle.
        const string BarPath = @"^M0 -([4-7](\.\d+)?)L0 \1$";

        var drawn = new DrawnMap(SbmlDocument.Parse(Maps[notation]()));

        var links = drawn.Svg.Named("g").Where(group => (string)group.Attribute("class") == "link");
        var heads = links.Elements().Where(SvgShape.IsHead);
        var bar = Assert.Single(heads, head => Regex.IsMatch((string)head.Attribute("d") ?? "", BarPath));
        Assert.NotNull(bar.Attribute("stroke"));
        Assert.Empty(drawn.SunkenHeads());
    }
}
