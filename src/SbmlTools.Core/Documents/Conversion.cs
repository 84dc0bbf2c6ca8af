using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Documents;

/// <summary>What a format is asked to write.</summary>
/// <param name="Source">The document whose model is written.</param>
/// <param name="Target">The way to store the layouts.</param>
/// <param name="Layouts">The layouts to write, the main one first. A selection may have none.</param>
/// <param name="Log">Takes whatever cannot be written.</param>
/// <param name="Cancellation">Stops the work.</param>
internal sealed record Conversion(
    Document Source,
    DiagramFormat Target,
    IReadOnlyList<SbmlLayout> Layouts,
    DiagnosticLog Log,
    CancellationToken Cancellation
)
{
    public Network Model => Source.Network;

    /// <summary>From <see cref="FileFormat.ChooseLevel"/>.</summary>
    public int? Level { get; init; }

    /// <summary>The diagram formats whose markup in the source is to go. That of any other stays.</summary>
    public IReadOnlyCollection<DiagramFormat> Replaced { get; init; } = [];

    /// <summary>The ids of the part of the model to keep. Null keeps it all.</summary>
    public HashSet<string>? SelectedIds { get; init; }
}
