using SbmlTools.Graphs;

namespace SbmlTools;

public enum GraphFormat
{
    Sif,
    GraphML,
}

/// <summary>A model as a signed network of its species. A model with submodels is flattened first.</summary>
public static class SbmlGraphs
{
    /// <summary>The edges, in the order of the reactions and then of the transitions.</summary>
    /// <exception cref="SbmlException">The submodels cannot be put together.</exception>
    public static IReadOnlyList<SbmlInteraction> GetInteractions(
        this SbmlDocument document,
        CancellationToken cancellation = default
    ) => NetworkOf(document, cancellation).Edges;

    /// <summary>The text of a file for Cytoscape and the like.</summary>
    /// <exception cref="SbmlException">The submodels cannot be put together.</exception>
    public static string ToGraph(
        this SbmlDocument document,
        GraphFormat format,
        CancellationToken cancellation = default
    )
    {
        var network = NetworkOf(document, cancellation);
        return format == GraphFormat.Sif ? SifWriter.Write(network) : GraphMLWriter.Write(network);
    }

    private static SignedNetwork NetworkOf(SbmlDocument document, CancellationToken cancellation)
    {
        var flat = document.Network.HasSubmodels ? document.Expand(cancellation) : document;
        return new SignedNetwork(flat.Network, cancellation);
    }
}
