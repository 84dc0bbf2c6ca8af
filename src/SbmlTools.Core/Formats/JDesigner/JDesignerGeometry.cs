using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Mends the places of a diagram's nodes and compartments. A node without a size is as large as its
/// name anyway.
/// </summary>
internal static class JDesignerGeometry
{
    public static void Repair(StoredDiagram diagram, Network model, DiagnosticLog log)
    {
        List<NodeSpot> spots = [];
        foreach (var node in diagram.PlacedNodes)
        {
            var name = model.Find(node.SpeciesId)?.Label ?? node.SpeciesId;
            var size = node.SizeFor(name);
            spots.Add(SpotOf(node, size, name));
            foreach (var shadow in node.Shadows)
                spots.Add(SpotOf(shadow, size));
        }
        spots.AddRange(diagram.Compartments.Where(compartment => compartment.Bounds.HasArea).Select(SpotOf));
        if (!NodeRepair.MayBeNeeded(spots.Select(spot => spot.Box)))
            return;

        // Stored centres and control points would not move with the nodes.
        var hasLines = diagram.Arcs.Exists(arc => arc.Center is not null || arc.SingleCurve is not null);
        new NodeRepair(spots, log) { MaySpread = !hasLines }.Run();
    }

    private static NodeSpot SpotOf(StoredNode node, SbmlPoint size, string name)
    {
        var corner = node.Corner!.Value;
        var given = new Box(corner.X, corner.Y, size.X, size.Y);
        return new NodeSpot(node.SpeciesId, SpotKind.Node, given, node.Position, Store) { Label = name };

        void Store(Box box)
        {
            node.Corner = box.TopLeft;
            node.Size = new SbmlPoint(box.Width, box.Height);
        }
    }

    private static NodeSpot SpotOf(StoredShadow shadow, SbmlPoint size)
    {
        var given = new Box(shadow.Corner.X, shadow.Corner.Y, size.X, size.Y);
        return new NodeSpot(shadow.Name, SpotKind.Node, given, shadow.Position, box =>
            shadow.Corner = box.TopLeft
        );
    }

    private static NodeSpot SpotOf(StoredBox compartment) =>
        new(compartment.ModelId ?? "", SpotKind.Frame, compartment.Bounds, compartment.Position, box =>
            compartment.Bounds = box
        );
}
