namespace SbmlTools.Graphs;

/// <summary>
/// A node of the signed network. It has no species if a reaction names one that the model lacks.
/// </summary>
internal sealed record GraphNode(string Id, SbmlSpecies? Species)
{
    public string Name => Species?.ToString() ?? Id;
}
