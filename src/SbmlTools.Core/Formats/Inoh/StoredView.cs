namespace SbmlTools.Formats.Inoh;

/// <summary>The full or the reduced view.</summary>
internal sealed class StoredView
{
    public List<StoredObject> Nodes { get; } = [];
    public List<StoredObject> Edges { get; } = [];

    public IEnumerable<StoredObject> Objects => Nodes.Concat(Edges);

    /// <summary>The node of type Diagram, which holds all the others.</summary>
    public StoredObject? Root => Nodes.Find(node => node.Role == NodeRole.Diagram);
}
