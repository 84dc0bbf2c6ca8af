using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Formats.Inoh;

/// <summary>Follows the pointers of a view. A node's own pointer to its parent wins over a parent's pointer to it.</summary>
internal static class InohHierarchy
{
    /// <param name="view">The view.</param>
    /// <param name="log">Where broken pointers are reported.</param>
    /// <param name="full">For the reduced view, the full one, whose objects it may name without holding them.</param>
    public static void Resolve(StoredView view, DiagnosticLog log, StoredView? full = null)
    {
        var all = view.Nodes.Concat(view.Edges).ToList();
        var byLid = new Dictionary<string, StoredObject>();
        var ids = new IdPool(all.Select(o => o.Details.Lid));
        foreach (var item in all)
        {
            if (item.Details.Lid.Length == 0)
            {
                log.Add(
                    DiagnosticCode.MissingId,
                    $"A node or edge has no LID; it was called '{item.Details.Lid = ids.Take("id")}'.",
                    item.Position
                );
            }
            if (!byLid.TryAdd(item.Details.Lid, item))
            {
                log.Add(
                    DiagnosticCode.DuplicateId,
                    $"Two objects have the LID '{item.Details.Lid}'; pointers go to the first.",
                    item.Position,
                    item.Details.Lid
                );
            }
        }
        HashSet<string> elsewhere = [.. full?.Nodes.Concat(full.Edges).Select(o => o.Details.Lid) ?? []];
        var nodes = view.Nodes.ToHashSet();

        foreach (var node in view.Nodes)
        {
            Adopt(
                node,
                Find(
                    node,
                    "parent",
                    node.Details.ParentLid,
                    node.PointerAt.GetValueOrDefault("parentNodePtr")
                )
            );
        }
        foreach (var node in view.Nodes)
        {
            foreach (var (lid, isEdge, position) in node.ChildPointers)
            {
                if (
                    Find(node, isEdge ? "child edge" : "child", lid, position) is not { } child
                    || !nodes.Contains(child)
                )
                {
                    continue;
                }
                if (child.Parent is null)
                {
                    Adopt(child, node);
                }
                else if (child.Parent != node)
                {
                    log.Add(
                        DiagnosticCode.HierarchyConflict,
                        $"The node '{node.Details.Lid}' lists '{lid}' as its child, but that node's parent is '{child.Parent.Details.Lid}'.",
                        position,
                        node.Details.Lid
                    );
                }
            }
        }
        foreach (var edge in view.Edges)
        {
            edge.Source = Find(
                edge,
                "source",
                edge.Details.SourceLid ?? "",
                edge.PointerAt.GetValueOrDefault("source", edge.Position)
            );
            edge.Target = Find(
                edge,
                "target",
                edge.Details.TargetLid ?? "",
                edge.PointerAt.GetValueOrDefault("target", edge.Position)
            );
        }

        StoredObject? Find(StoredObject owner, string what, string? lid, SourcePosition position)
        {
            if (lid is not null && !byLid.ContainsKey(lid) && !elsewhere.Contains(lid))
                log.Dangling("object", owner.Details.Lid, what, lid, position);
            return lid is null ? null : byLid.GetValueOrDefault(lid);
        }

        void Adopt(StoredObject child, StoredObject? parent)
        {
            if (parent is null || !nodes.Contains(parent))
                return;
            var line = parent.Ancestors().Prepend(parent).ToList();
            if (line.Count >= Limits.Nesting)
                throw Limits.TooDeep(log, child.Position);
            if (line.Contains(child))
            {
                log.Add(
                    DiagnosticCode.CyclicReference,
                    $"The node '{child.Details.Lid}' would be inside itself; it was left without a parent.",
                    child.Position,
                    child.Details.Lid
                );
            }
            else
            {
                (child.Parent, child.Details.ParentLid, parent.HasChildren) = (
                    parent,
                    parent.Details.Lid,
                    true
                );
            }
        }
    }
}
