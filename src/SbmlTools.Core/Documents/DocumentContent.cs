using SbmlTools.Model;

namespace SbmlTools.Documents;

/// <summary>What a reader makes of a file.</summary>
internal sealed record DocumentContent(
    Network Network,
    IReadOnlyList<SbmlLayout> Layouts,
    int? Level = null,
    int? Version = null
);
