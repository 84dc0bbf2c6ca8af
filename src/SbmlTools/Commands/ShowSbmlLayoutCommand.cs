using System.ComponentModel;
using System.Diagnostics;
using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Show, "SbmlLayout", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ShowSbmlLayoutCommand : LayoutCommand
{
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string? Style { get; set; }

    [Parameter]
    public string? Background { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool IsHeavy => true;

    private protected override Action Prepare(CommandInput input)
    {
        var (layout, options) = PictureCommand.Choose(input, Layout, Style, Background, Cancellation);
        var (undrawn, save) = ExportSbmlHtmlCommand.DrawPage(layout, options, input, Cancellation);
        var path = System.IO.Path.Combine(
            System.IO.Path.GetTempPath(),
            $"{OutputNames.StemOf(input)}-{Guid.NewGuid():N}.html"
        );
        return () =>
        {
            WarnOf(input.Document.Origin, undrawn, "things could not be drawn.");
            if (!ShouldProcess(path, "Open in the browser"))
                return;
            save(path);
            if (!TryOpen(path))
                Warn(input.Document.Origin, $"No browser could be started. The page is at '{path}'.");
            if (PassThru)
                WriteObject(new FileInfo(path));
        };
    }

    private static bool TryOpen(string path)
    {
        try
        {
            using var browser = Process.Start(
                Environment.GetEnvironmentVariable("BROWSER") is { Length: > 0 } chosen
                    ? new ProcessStartInfo(chosen, $"\"{path}\"") { UseShellExecute = false }
                    : new ProcessStartInfo(path) { UseShellExecute = true }
            );
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
