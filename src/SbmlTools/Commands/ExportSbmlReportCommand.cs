using System.Management.Automation;
using System.Text;
using SbmlTools.Checking.Reports;
using SbmlTools.Files;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>A report covers its whole input, so nothing is written until the pipeline ends.</summary>
[Cmdlet(VerbsData.Export, "SbmlReport", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlReportCommand : ExportCommand
{
    private const string StemOfUnnamed = "findings";

    private static readonly Dictionary<ReportFormat, FileKind> Kinds = new()
    {
        [ReportFormat.Sarif] = new("SARIF", ".sarif", ".json"),
        [ReportFormat.JUnit] = new("JUnit XML", ".junit.xml", ".xml"),
        [ReportFormat.GitHub] = new("GitHub workflow commands", ".txt"),
        [ReportFormat.Baseline] = new("a baseline", ".baseline.json", ".json"),
    };

    private OpenReport? report;
    private ReportFormat format;
    private string root = "";

    private enum ReportFormat
    {
        Sarif,
        JUnit,
        GitHub,
        Baseline,
    }

    [Parameter]
    [ValidateSet(
        nameof(ReportFormat.Sarif),
        nameof(ReportFormat.JUnit),
        nameof(ReportFormat.GitHub),
        nameof(ReportFormat.Baseline)
    )]
    public string? Format { get; set; }

    [Parameter]
    [ValidateSet(nameof(DiagnosticSeverity.Error), nameof(DiagnosticSeverity.Warning))]
    public string FailOn { get; set; } = nameof(DiagnosticSeverity.Error);

    private protected override bool IsHeavy => true;

    private protected override bool ShowsDiagnostics => true;

    /// <summary>Is there from <see cref="CheckParameters"/> on.</summary>
    private OpenReport Report => report!;

    protected override void ProcessRecord()
    {
        Take(InputObject);
        FinishRecord();
    }

    private protected override void CheckParameters()
    {
        base.CheckParameters();
        format = Words.Parse<ReportFormat>(Format) ?? FormatByExtension();
        root = SessionState.Path.CurrentFileSystemLocation.ProviderPath;
        report = new OpenReport();
    }

    /// <summary>A document or a file stands for all its findings.</summary>
    private protected override Action Prepare(CommandInput input)
    {
        var path = input.Document.Path;
        var findings = input.Document.Check(Cancellation);
        return () => Report.FileAt(path).Findings.AddRange(findings);
    }

    private protected override void OnFailure(SbmlException failure)
    {
        var file = Report.FileAt(failure.Path);
        file.AddFailure(failure);
        file.Findings.AddRange(failure.Findings);
    }

    private protected override void Conclude()
    {
        List<CheckedFile> files = [.. Report.Files];
        if (DestinationFile is not null || files.Count == 0)
        {
            Attempt(() => Write(WantedPath(StemOfUnnamed, Kinds[format].Extensions[0]), files));
            return;
        }
        foreach (var file in files)
            Attempt(() => Write(ClaimFor(file), [file]));
    }

    private protected override void CleanUp() => report?.Dispose();

    private ReportFormat FormatByExtension()
    {
        var name = DestinationFile ?? "";
        if (EndsIn(".sarif") || EndsIn(".sarif.json"))
            return ReportFormat.Sarif;
        if (EndsIn(".xml") || EndsIn(".junit"))
            return ReportFormat.JUnit;
        if (EndsIn(".json") || EndsIn(".baseline"))
            return ReportFormat.Baseline;
        if (EndsIn(".txt") || EndsIn(".log"))
            return ReportFormat.GitHub;

        const string Cause =
            "The name does not say which report to write. Give -Format, or end it in .sarif for SARIF, "
            + ".xml for JUnit, .txt for GitHub or .json for a baseline.";
        throw new SbmlException(SbmlError.InvalidInput, LiteralPath ?? Path, Cause);

        bool EndsIn(string extension) => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
    }

    private void Take(object? item)
    {
        if (item is null)
            return;
        var wrapper = PSObject.AsPSObject(item);
        if (wrapper.BaseObject is IEnumerable<object> items)
        {
            foreach (var inner in items)
                Take(inner);
        }
        else if (PipedFindings.Read(wrapper) is { } finding)
        {
            Report.FileAt(finding.Path).Findings.Add(finding);
        }
        else
        {
            Accept(item);
        }
    }

    private string ClaimFor(CheckedFile file)
    {
        var stem = file.Path is null ? StemOfUnnamed : System.IO.Path.GetFileNameWithoutExtension(file.Path);
        return Claim(new DocumentOrigin(file.Path, Entry: null), stem, Kinds[format].Extensions[0]);
    }

    private void Write(string path, List<CheckedFile> files)
    {
        CheckBesideModels(path, Kinds[format], "report", piped: "findings");
        var bytes = Encoding.UTF8.GetBytes(TextOf(files, path));
        SaveIfConfirmed(path, target => AtomicFile.Write(target, bytes));
    }

    private string TextOf(List<CheckedFile> files, string path) =>
        format switch
        {
            ReportFormat.Sarif => SarifReport.Write(files, root),
            ReportFormat.JUnit => new JUnitReport(root, Words.Parse<DiagnosticSeverity>(FailOn)!.Value).Write(
                files
            ),
            ReportFormat.GitHub => GitHubReport.Write(files, root),
            _ => BaselineOf(files, path),
        };

    private static string BaselineOf(List<CheckedFile> files, string path)
    {
        var findings = files.SelectMany(file => file.Findings).ToList();
        if (findings.Exists(finding => finding.Occurrences > 1))
        {
            const string Cause =
                "A baseline needs every finding, and a summary has only the first of each kind.";
            throw new SbmlException(SbmlError.InvalidInput, path, Cause);
        }
        return Baseline.Write(findings, path);
    }
}
