namespace SbmlTools.Tests;

/// <summary>
/// A small map of each kind of file, as its own producer would write it, for tests that damage one value at a
/// time.
/// </summary>
internal static class SmallMaps
{
    private static readonly Dictionary<string, Func<string>> Texts = new()
    {
        ["CellDesigner"] = () => Fixture("signalling.xml").Text(),
        ["SBML Layout"] = () => LayoutQuirkTests.Sound,
        ["SBML Render"] = () => Case("reaction-point-curve.xml").Text(),
        ["logical model"] = () => Case("qual-escaped-name.xml").Text(),
        ["SBGN"] = () => Fixture("process.sbgn").Text(),
        ["JDesigner 1"] = () => Fixture("kinetics.xml").Convert(DiagramFormat.JDesigner).Text(),
        ["JDesigner 2"] = () => Case("jd2-product-feedback.xml").Text(),
        ["INOH"] = () => Example("jak-stat.inoh").Text(),
    };

    public static TheoryData<string> Names => [.. Texts.Keys];

    public static string Text(string name) => Texts[name]();
}
