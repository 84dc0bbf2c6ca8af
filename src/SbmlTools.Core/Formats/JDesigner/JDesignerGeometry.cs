using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Mends the places of a diagram's nodes and compartments. A node without a size is as large as its name anyway.</summary>
internal static class JDesignerGeometry
{
    public static void Repair(StoredDiagram diagram, Network model, DiagnosticLog log)
    {
        List<NodeSpot> spots = [];
        foreach (var node in diagram.Nodes.Where(n => n.Corner is not null))
            spots.AddRange(SpotsOf(node, model.Find(node.SpeciesId)?.Label ?? node.SpeciesId));
        for (var i = 0; i < diagram.Compartments.Count; i++)
        {
            if (diagram.Compartments[i].Bounds.HasArea)
                spots.Add(SpotOf(diagram.Compartments, i));
        }

        var hasLines = diagram.Arcs.Exists(arc => arc.Center is not null || arc.Through is not null);
        if (NodeRepair.MayBeNeeded(spots.Select(spot => spot.Box)))
            new NodeRepair(spots, log) { MaySpread = !hasLines }.Run();
    }

    private static IEnumerable<NodeSpot> SpotsOf(StoredNode node, string name)
    {
        var font = node.Text?.Font ?? JDesignerXml.UsualFont;
        var size = node.Size ?? JDesignerXml.NodeSize(name, font.FontSize!.Value.Absolute);
        var corner = node.Corner!.Value;
        yield return new(
            node.SpeciesId,
            SpotKind.Node,
            new(corner.X, corner.Y, size.X, size.Y),
            node.Position,
            box =>
            {
                node.Corner = box.TopLeft;
                node.Size = new(box.Width, box.Height);
            }
        )
        {
            Label = name,
        };

        foreach (var index in Enumerable.Range(0, node.Shadows.Count))
        {
            var shadow = node.Shadows[index];
            var given = new Box(shadow.Corner.X, shadow.Corner.Y, size.X, size.Y);
            yield return new(shadow.Name, SpotKind.Node, given, shadow.Position, box =>
                node.Shadows[index] = shadow with { Corner = box.TopLeft }
            );
        }
    }

    private static NodeSpot SpotOf(List<StoredBox> compartments, int index)
    {
        var compartment = compartments[index];
        return new(
            compartment.ModelId ?? "",
            SpotKind.Frame,
            compartment.Bounds,
            compartment.Position,
            Store
        );

        void Store(Box box) => compartments[index] = compartment with { Bounds = box };
    }
}
