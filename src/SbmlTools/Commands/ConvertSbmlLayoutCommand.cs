using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Convert, "SbmlLayout", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class ConvertSbmlLayoutCommand : LayoutCommand
{
    [Parameter(Mandatory = true)]
    public DiagramFormat To { get; set; }

    [Parameter]
    [ValidateSet("2", "3")]
    public int Level { get; set; }

    [Parameter]
    public SwitchParameter KeepSource { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    private protected override bool IsHeavy => true;

    private protected override Action Prepare(CommandInput input)
    {
        var options = new SbmlConversionOptions
        {
            Level = Level == 0 ? null : Level,
            Layout = Layout is null ? input.Layout : input.FindLayout(Layout),
            KeepSource = KeepSource,
            Strict = Strict,
        };
        var converted = input.Document.Convert(To, options, Cancellation);
        var losses = converted.Diagnostics.Except(input.Document.Diagnostics).Where(d => d.TypedCode.IsLoss()).Select(d => d.Message).ToList();
        return () =>
        {
            if (losses.Count > 0)
                Warn(converted, $"Converting to {To} lost something. {string.Join(" ", losses)}");
            WriteObject(converted);
        };
    }
}
