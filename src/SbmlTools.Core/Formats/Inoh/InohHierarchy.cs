using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// Follows the pointers of a view, which gives each node its parent and each edge its two ends. A file says
/// twice what holds what, and a node's own pointer to its parent wins over a parent's pointer to it.
/// </summary>
internal sealed class InohHierarchy(StoredView view, HashSet<string> lidsElsewhere, DiagnosticLog log)
{
    private readonly Dictionary<string, StoredObject> byLid = [];
    private readonly HashSet<StoredObject> nodes = [.. view.Nodes];

    /// <param name="view">The view.</param>
    /// <param name="log">Where broken pointers are reported.</param>
    /// <param name="full">For the reduced view, the full one, whose objects it may name as well.</param>
    public static void Resolve(StoredView view, DiagnosticLog log, StoredView? full = null)
    {
        HashSet<string> lidsElsewhere = full is null ? [] : [.. full.Objects.Select(item => item.Lid)];
        new InohHierarchy(view, lidsElsewhere, log).Resolve();
    }

    private void Resolve()
    {
        IndexByLid();
        foreach (var node in view.Nodes)
            FollowParentPointer(node);
        foreach (var node in view.Nodes)
        {
            foreach (var pointer in node.ChildPointers)
                FollowChildPointer(node, pointer);
        }
        foreach (var edge in view.Edges)
            FollowEndPointers(edge);
    }

    private void IndexByLid()
    {
        var lids = new IdPool(view.Objects.Select(item => item.Lid));
        foreach (var item in view.Objects)
        {
            if (item.Lid.Length == 0)
            {
                item.Details.Lid = lids.Take("id");
                ReportMissingLid(item);
            }
            if (!byLid.TryAdd(item.Lid, item))
                ReportDuplicateLid(item);
        }
    }

    private void FollowParentPointer(StoredObject node)
    {
        if (node.Details.ParentLid is not { } lid)
            return;
        if (FindNode(node, "parent", lid, node.ParentPointerAt) is { } parent)
            SetParent(node, parent);
    }

    private void FollowChildPointer(StoredObject node, ChildPointer pointer)
    {
        var what = pointer.IsEdge ? "child edge" : "child";
        if (FindNode(node, what, pointer.Lid, pointer.Position) is not { } child)
            return;
        if (child.Parent is null)
            SetParent(child, node);
        else if (child.Parent != node)
            ReportConflict(node, pointer, actualParent: child.Parent);
    }

    private void FollowEndPointers(StoredObject edge)
    {
        edge.Source = Find(
            edge,
            "source",
            edge.Details.SourceLid ?? "",
            edge.SourcePointerAt ?? edge.Position
        );
        edge.Target = Find(
            edge,
            "target",
            edge.Details.TargetLid ?? "",
            edge.TargetPointerAt ?? edge.Position
        );
    }

    private StoredObject? Find(StoredObject owner, string what, string lid, SourcePosition position)
    {
        if (byLid.TryGetValue(lid, out var found))
            return found;
        if (!lidsElsewhere.Contains(lid))
            log.Dangling("object", owner.Lid, what, lid, position);
        return null;
    }

    /// <summary>
    /// Only nodes hold and are held, so a pointer to an edge is checked and then left alone.
    /// </summary>
    private StoredObject? FindNode(StoredObject owner, string what, string lid, SourcePosition position) =>
        Find(owner, what, lid, position) is { } found && nodes.Contains(found) ? found : null;

    private void SetParent(StoredObject child, StoredObject parent)
    {
        List<StoredObject> holders = [parent, .. parent.Ancestors()];
        if (holders.Count >= Limits.Nesting)
            throw Limits.TooDeep(log, child.Position);
        if (holders.Contains(child))
        {
            ReportCycle(child);
            return;
        }
        child.Parent = parent;
        child.Details.ParentLid = parent.Lid;
        parent.HasChildren = true;
    }

    private void ReportMissingLid(StoredObject item) =>
        log.Add(
            DiagnosticCode.MissingId,
            $"A node or edge has no LID; it was called '{item.Lid}'.",
            item.Position
        );

    private void ReportDuplicateLid(StoredObject item) =>
        log.Add(
            DiagnosticCode.DuplicateId,
            $"Two objects have the LID '{item.Lid}'; pointers go to the first.",
            item.Position,
            item.Lid
        );

    private void ReportConflict(StoredObject node, ChildPointer pointer, StoredObject actualParent) =>
        log.Add(
            DiagnosticCode.HierarchyConflict,
            $"The node '{node.Lid}' lists '{pointer.Lid}' as its child, "
                + $"but that node's parent is '{actualParent.Lid}'.",
            pointer.Position,
            node.Lid
        );

    private void ReportCycle(StoredObject node) =>
        log.Add(
            DiagnosticCode.CyclicReference,
            $"The node '{node.Lid}' would be inside itself; it was left without a parent.",
            node.Position,
            node.Lid
        );
}
