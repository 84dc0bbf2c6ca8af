using System.Text;

namespace SbmlTools.Graphs;

/// <summary>
/// Cytoscape's Simple Interaction Format: source, effect and target, with tabs between them.
/// </summary>
internal static class SifWriter
{
    public static string Write(SignedNetwork network)
    {
        var text = new StringBuilder();

        // A line has no place for the reaction, so the edges of two reactions may be the same.
        var lines = network.Edges.Select(edge =>
            $"{Field(edge.Source)}\t{edge.Effect}\t{Field(edge.Target)}"
        );
        foreach (var line in lines.Distinct())
            text.Append(line).Append('\n');

        var connected = network.Edges.SelectMany(edge => new[] { edge.SourceNode, edge.TargetNode });
        foreach (var node in network.Nodes.Except(connected))
            text.Append(Field(node.Id)).Append('\n');
        return text.ToString();
    }

    /// <summary>The format has no escapes, and only an illegal id has such characters.</summary>
    private static string Field(string id) => id.Replace('\t', ' ').Replace('\n', ' ').Replace('\r', ' ');
}
