using SbmlTools.Diagnostics;
using SbmlTools.Layouts;

namespace SbmlTools.Formats.Inoh;

/// <summary>Mends the boxes of a view's nodes.</summary>
internal static class InohGeometry
{
    public static void Repair(StoredView view, DiagnosticLog log)
    {
        var nodes = view.Nodes.FindAll(node => node is { Bounds: not null, Role: not NodeRole.Diagram });
        if (!NodeRepair.MayBeNeeded(nodes.Select(node => node.Bounds!.Value)))
            return;

        var spots = nodes.OrderBy(node => node.Depth).ToDictionary(node => node, SpotOf);
        foreach (var (node, spot) in spots)
        {
            if (node.Parent is { Role: NodeRole.Material } complex)
                spot.Holder = spots.GetValueOrDefault(complex);
        }
        new NodeRepair([.. spots.Values], log) { MaySpread = !view.Edges.Exists(HasOwnPoints) }.Run();
    }

    /// <summary>Such points would not move with the nodes.</summary>
    private static bool HasOwnPoints(StoredObject edge) =>
        edge.Bends.Count > 0 || edge.SourcePoint is not null || edge.TargetPoint is not null;

    private static NodeSpot SpotOf(StoredObject node)
    {
        var kind = node switch
        {
            { Role: NodeRole.Material } => SpotKind.Node,
            { IsOpen: true } => SpotKind.Frame,
            { Role: NodeRole.Process } => SpotKind.Hub,
            _ => SpotKind.Node,
        };
        return new NodeSpot(node.Lid, kind, node.Bounds!.Value, node.Position, box => node.Bounds = box)
        {
            Label = node.Name ?? node.Element?.Name,
            IsPlacedByCenter = true,
        };
    }
}
