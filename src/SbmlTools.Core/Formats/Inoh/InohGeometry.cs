using SbmlTools.Compatibility;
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

        var spots = nodes.OrderBy(node => node.Ancestors().Count()).ToDictionary(node => node, SpotOf);
        foreach (var (node, spot) in spots)
        {
            spot.Holder = node.Parent is { Role: NodeRole.Material } complex
                ? spots.GetValueOrDefault(complex)
                : null;
        }

        var hasLines = view.Edges.Exists(edge =>
            edge.Bends.Count > 0 || (edge.SourcePoint ?? edge.TargetPoint) is not null
        );
        new NodeRepair([.. spots.Values], log) { MaySpread = !hasLines }.Run();
    }

    private static NodeSpot SpotOf(StoredObject node)
    {
        var kind = node switch
        {
            { Role: NodeRole.Material } => SpotKind.Node,
            { HasChildren: true, Details.IsClosed: false } => SpotKind.Frame,
            { Role: NodeRole.Process } => SpotKind.Hub,
            _ => SpotKind.Node,
        };
        return new(node.Details.Lid, kind, node.Bounds!.Value, node.Position, box => node.Bounds = box)
        {
            Label = node.Name ?? node.Element?.Name,
            IsPlacedByCenter = true,
        };
    }
}
