using SbmlTools.Diagnostics;

namespace SbmlTools.Documents;

/// <summary>The details of a layout that no other format can hold.</summary>
internal interface IFormatDetails
{
    void ReportLoss(SbmlLayout layout, DiagnosticLog log);
}
