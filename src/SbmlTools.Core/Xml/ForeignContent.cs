using SbmlTools.Text;

namespace SbmlTools.Xml;

/// <summary>Names the things that people save under a model's file name by mistake.</summary>
internal static class ForeignContent
{
    public const string HtmlPage =
        "The file is an HTML page, not a model. A failed download often leaves one.";

    private const int LongestQuote = 40;

    public static string DescribeText(string head) =>
        head switch
        {
            _ when head.StartsWith("version https://git-lfs", StringComparison.Ordinal) =>
                "The file is a Git LFS pointer, not the model. Run 'git lfs pull' to fetch it.",
            _ when head.StartsWith("%PDF", StringComparison.Ordinal) => "The file is a PDF, not XML.",
            [_, 'P', 'N', 'G', ..] => "The file is a PNG picture, not XML.",
            ['{' or '[', ..] => "The file is JSON, not XML.",
            _ when head.Any(c => c < '\t') => "The file is binary data, not XML.",
            _ => $"The file is not XML: it starts with '{PrintableStart(head)}'.",
        };

    public static string DescribeRoot(string name, IEnumerable<string> knownRoots) =>
        name.ToLowerInvariant() switch
        {
            "html" => HtmlPage,
            "rdf" => "The file is RDF, such as BioPAX, which cannot be read. Export it as SBML or SBGN-ML.",
            "svg" => "The file is an SVG picture, not a model.",
            _ => $"The root element is <{name}>, not {Words.Alternatives(knownRoots.Select(Tag))}.",
        };

    private static string Tag(string name) => $"<{name}>";

    private static string PrintableStart(string text) =>
        new([.. text.TakeWhile(c => !char.IsControl(c)).Take(LongestQuote)]);
}
