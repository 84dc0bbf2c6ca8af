using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Documents;

/// <summary>What a writer is to write, the main layout first, and where it reports what it cannot.</summary>
internal sealed record Conversion(
    DiagramFormat Target,
    Network Model,
    IReadOnlyList<SbmlLayout> Layouts,
    DiagnosticLog Log,
    CancellationToken Cancellation
);

/// <summary>The details of a layout that no other format can hold.</summary>
internal interface IFormatDetails
{
    void ReportLoss(SbmlLayout layout, DiagnosticLog log);
}
