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

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Warn;

    private protected override Action Prepare(CommandInput input)
    {
        var options = new SbmlConversionOptions
        {
            Level = Level == 0 ? null : Level,
            Layout = input.ChosenLayout(Layout),
            KeepSource = KeepSource,
            Strict = Strict,
        };
        return Emit(input, input.Document.Convert(To, options, Cancellation));
    }
}
