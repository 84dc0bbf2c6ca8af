using System.Globalization;
using System.Management.Automation;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>Takes findings as they are, and as they come back from a job, CSV or JSON.</summary>
internal static class PipedFindings
{
    /// <summary>Null if the object is no finding.</summary>
    public static SbmlDiagnostic? Read(PSObject item)
    {
        if (item.BaseObject is SbmlDiagnostic finding)
            return finding;
        if (Property(nameof(SbmlDiagnostic.Code)) is null || Property(nameof(SbmlDiagnostic.Message)) is null)
            return null;
        if (Words.Parse<DiagnosticSeverity>(Property(nameof(SbmlDiagnostic.Severity))) is not { } severity)
            return null;
        return SbmlDiagnostic.Restore(Property, severity);

        // CSV has an empty text for null.
        string? Property(string name)
        {
            var text = Convert.ToString(item.Properties[name]?.Value, CultureInfo.InvariantCulture);
            return string.IsNullOrEmpty(text) ? null : text;
        }
    }
}
