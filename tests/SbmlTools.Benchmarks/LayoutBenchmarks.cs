using System.Globalization;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Layered;
using Microsoft.Msagl.Layout.MDS;
using Microsoft.Msagl.Miscellaneous;
using static SbmlTools.Benchmarks.Timing;

namespace SbmlTools.Benchmarks;

/// <summary>Our layout beside Graphviz and MSAGL, which place the same boxes and lines but ignore compartments.</summary>
internal sealed class LayoutBenchmarks(Inputs inputs)
{
    private const int MostForLayers = 500;

    public void Run()
    {
        Console.WriteLine("| Model: crossings (seconds) | Ours | sfdp | MSAGL MDS | MSAGL layered |");
        (string, int)[] models =
        [
            ("BIOMD0000000001", 1),
            ("BIOMD0000000010", 2),
            ("e_coli_core", 8),
            ("BIOMD0000000255", 40),
            ("iJO1366", 115),
            ("Recon3D", 350),
        ];
        foreach (var path in models.Select(m => inputs.Find(m.Item1, m.Item2)))
        {
            SbmlDocument model = SbmlDocument.Load(path),
                map = null;
            var ours = Once(() => map = model.Arrange(new() { Replace = true }));
            var glyphs = map.FindLayout().Glyphs;
            var nodes = glyphs.Where(g => g.Kind is "Species" or "Reaction").ToList();
            var links = glyphs.Where(g => g.Kind == "Link").ToList();
            var layers =
                nodes.Count > MostForLayers
                    ? "not run"
                    : Row(() => Msagl(nodes, links, new SugiyamaLayoutSettings()));
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(path)} | {Cell(nodes.ToDictionary(g => g.Id, g => new SbmlPoint(g.X + g.Width / 2, g.Y + g.Height / 2)), ours)} "
                    + $"| {Row(() => Sfdp(nodes, links))} | {Row(() => Msagl(nodes, links, new MdsLayoutSettings()))} | {layers} |"
            );

            string Row(Func<Dictionary<string, SbmlPoint>> place)
            {
                Dictionary<string, SbmlPoint> places = null;
                var time = Once(() => places = place());
                return places is null ? "not run" : Cell(places, time);
            }

            string Cell(Dictionary<string, SbmlPoint> places, double time) =>
                $"{Crossings([.. links.Select(l => (places[l.ParentId], places[l.TargetId]))]):N0} ({time / 1000:F1})";
        }
    }

    private Dictionary<string, SbmlPoint> Sfdp(List<SbmlGlyph> nodes, List<SbmlGlyph> links)
    {
        var (graph, placed) = (
            Path.Combine(inputs.Scratch, "graph.dot"),
            Path.Combine(inputs.Scratch, $"{Guid.NewGuid()}.txt")
        );
        File.WriteAllLines(
            graph,
            [
                "graph { overlap=prism; node [shape=box, fixedsize=true, label=\"\"]",
                .. nodes.Select(g =>
                    FormattableString.Invariant(
                        $"{g.Id} [width={Math.Max(g.Width, 10) / 72}, height={Math.Max(g.Height, 10) / 72}]"
                    )
                ),
                .. links.Select(g => $"{g.ParentId} -- {g.TargetId}"),
                "}",
            ]
        );
        Ask("sfdp", "-Tplain", "-o", placed, graph);
        return !File.Exists(placed)
            ? null
            : File.ReadLines(placed)
                .Select(line => line.Split(' '))
                .Where(row => row[0] == "node")
                .ToDictionary(
                    row => row[1],
                    row =>
                        new SbmlPoint(
                            double.Parse(row[2], CultureInfo.InvariantCulture),
                            double.Parse(row[3], CultureInfo.InvariantCulture)
                        ) * 72
                );
    }

    private static Dictionary<string, SbmlPoint> Msagl(
        List<SbmlGlyph> nodes,
        List<SbmlGlyph> links,
        LayoutAlgorithmSettings settings
    )
    {
        var (graph, byId) = (
            new GeometryGraph(),
            nodes.ToDictionary(
                g => g.Id,
                g => new Node(CurveFactory.CreateRectangle(g.Width, g.Height, default))
            )
        );
        nodes.ForEach(g => graph.Nodes.Add(byId[g.Id]));
        links.ForEach(g =>
            graph.Edges.Add(
                g.Role.EndsWith("Product", StringComparison.Ordinal)
                    ? new(byId[g.ParentId], byId[g.TargetId])
                    : new(byId[g.TargetId], byId[g.ParentId])
            )
        );
        settings.EdgeRoutingSettings.EdgeRoutingMode = EdgeRoutingMode.StraightLine;
        LayoutHelpers.CalculateLayout(graph, settings, null);
        return byId.ToDictionary(n => n.Key, n => new SbmlPoint(n.Value.Center.X, n.Value.Center.Y));
    }

    private static long Crossings((SbmlPoint From, SbmlPoint To)[] lines)
    {
        var count = 0L;
        for (var i = 0; i < lines.Length; i++)
        {
            for (var j = 0; j < i; j++)
                count += Parts(lines[i], lines[j]) && Parts(lines[j], lines[i]) ? 1 : 0;
        }
        return count;

        static bool Parts((SbmlPoint From, SbmlPoint To) line, (SbmlPoint From, SbmlPoint To) ends) =>
            Side(line.To - line.From, ends.From - line.From) * Side(line.To - line.From, ends.To - line.From)
            < -1e-6;

        static double Side(SbmlPoint along, SbmlPoint point) => along.X * point.Y - along.Y * point.X;
    }
}
