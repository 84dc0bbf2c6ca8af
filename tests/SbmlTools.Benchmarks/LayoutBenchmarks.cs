using System.Globalization;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Layered;
using Microsoft.Msagl.Layout.MDS;
using Microsoft.Msagl.Miscellaneous;
using static SbmlTools.Benchmarks.Timing;
using Centers = System.Collections.Generic.Dictionary<string, SbmlTools.SbmlPoint>;

namespace SbmlTools.Benchmarks;

/// <summary>
/// Our layout beside Graphviz and MSAGL, which place the same boxes and lines but ignore compartments.
/// </summary>
internal sealed class LayoutBenchmarks(Inputs inputs)
{
    private const int MostNodesForLayers = 500;
    private const double PointsPerInch = 72;
    private const double SmallestGraphvizNode = 10;
    private const string NotRun = "not run";

    /// <summary>Each with the size of the generated map that stands in for it without the corpus.</summary>
    private static readonly (string Name, int Copies)[] Models =
    [
        ("BIOMD0000000001", 1),
        ("BIOMD0000000010", 2),
        ("e_coli_core", 8),
        ("BIOMD0000000255", 40),
        ("iJO1366", 115),
        ("Recon3D", 350),
    ];

    private readonly record struct Line(SbmlPoint From, SbmlPoint To);

    public void Run()
    {
        Console.WriteLine("| Model: crossings (seconds) | Ours | sfdp | MSAGL MDS | MSAGL layered |");
        foreach (var (name, copies) in Models)
            PrintRow(inputs.Find(name, copies));
    }

    private void PrintRow(string path)
    {
        var model = SbmlDocument.Load(path);
        SbmlDocument map = null;
        var milliseconds = Once(() => map = model.Arrange(new() { Replace = true }));

        var glyphs = map.FindLayout().Glyphs;
        var nodes = glyphs.Where(glyph => glyph.Kind is "Species" or "Reaction").ToList();
        var links = glyphs.Where(glyph => glyph.Kind == "Link").ToList();

        var ours = Cell(links, nodes.ToDictionary(node => node.Id, CenterOf), milliseconds);
        var layered = NotRun;
        if (nodes.Count <= MostNodesForLayers)
            layered = Measure(links, () => Msagl(nodes, links, new SugiyamaLayoutSettings()));
        var sfdp = Measure(links, () => Sfdp(nodes, links));
        var mds = Measure(links, () => Msagl(nodes, links, new MdsLayoutSettings()));
        Console.WriteLine(
            $"| {Path.GetFileNameWithoutExtension(path)} | {ours} | {sfdp} | {mds} | {layered} |"
        );
    }

    private static SbmlPoint CenterOf(SbmlGlyph node) =>
        new(node.X + node.Width / 2, node.Y + node.Height / 2);

    private static string Measure(List<SbmlGlyph> links, Func<Centers> place)
    {
        Centers centers = null;
        var milliseconds = Once(() => centers = place());
        return centers is null ? NotRun : Cell(links, centers, milliseconds);
    }

    private static string Cell(List<SbmlGlyph> links, Centers centers, double milliseconds)
    {
        var lines = links.Select(link => new Line(centers[link.ParentId], centers[link.TargetId])).ToArray();
        return $"{CountCrossings(lines):N0} ({milliseconds / 1000:F1})";
    }

    /// <summary>Null without Graphviz.</summary>
    private Centers Sfdp(List<SbmlGlyph> nodes, List<SbmlGlyph> links)
    {
        var graphPath = Path.Combine(inputs.Scratch, "graph.dot");
        var resultPath = Path.Combine(inputs.Scratch, $"{Guid.NewGuid()}.txt");
        string[] graph =
        [
            "graph { overlap=prism; node [shape=box, fixedsize=true, label=\"\"]",
            .. nodes.Select(GraphvizNode),
            .. links.Select(link => $"{link.ParentId} -- {link.TargetId}"),
            "}",
        ];
        File.WriteAllLines(graphPath, graph);
        Ask("sfdp", "-Tplain", "-o", resultPath, graphPath);
        if (!File.Exists(resultPath))
            return null;

        // A node's line is "node name x y ...", in inches.
        var rows = File.ReadLines(resultPath).Select(line => line.Split(' ')).Where(row => row[0] == "node");
        return rows.ToDictionary(
            row => row[1],
            row => new SbmlPoint(Number(row[2]), Number(row[3])) * PointsPerInch
        );
    }

    private static string GraphvizNode(SbmlGlyph node)
    {
        var width = Math.Max(node.Width, SmallestGraphvizNode) / PointsPerInch;
        var height = Math.Max(node.Height, SmallestGraphvizNode) / PointsPerInch;
        return FormattableString.Invariant($"{node.Id} [width={width}, height={height}]");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Centers Msagl(
        List<SbmlGlyph> nodes,
        List<SbmlGlyph> links,
        LayoutAlgorithmSettings settings
    )
    {
        var graph = new GeometryGraph();
        Dictionary<string, Node> byId = [];
        foreach (var node in nodes)
        {
            byId[node.Id] = new Node(CurveFactory.CreateRectangle(node.Width, node.Height, default));
            graph.Nodes.Add(byId[node.Id]);
        }
        foreach (var link in links)
        {
            var reaction = byId[link.ParentId];
            var species = byId[link.TargetId];
            var isProduct = link.Role.EndsWith("Product", StringComparison.Ordinal);
            graph.Edges.Add(isProduct ? new Edge(reaction, species) : new Edge(species, reaction));
        }

        settings.EdgeRoutingSettings.EdgeRoutingMode = EdgeRoutingMode.StraightLine;
        LayoutHelpers.CalculateLayout(graph, settings, cancelToken: null);
        return byId.ToDictionary(
            node => node.Key,
            node => new SbmlPoint(node.Value.Center.X, node.Value.Center.Y)
        );
    }

    private static long CountCrossings(Line[] lines)
    {
        var count = 0L;
        for (var i = 0; i < lines.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (Separates(lines[i], lines[j]) && Separates(lines[j], lines[i]))
                    count++;
            }
        }
        return count;
    }

    /// <summary>
    /// Whether the ends of another line lie on opposite sides of a line. One that touches it does not count.
    /// </summary>
    private static bool Separates(Line line, Line other)
    {
        const double Rounding = 1e-6;
        return SideOf(line, other.From) * SideOf(line, other.To) < -Rounding;
    }

    private static double SideOf(Line line, SbmlPoint point)
    {
        var along = line.To - line.From;
        var offset = point - line.From;
        return along.X * offset.Y - along.Y * offset.X;
    }
}
