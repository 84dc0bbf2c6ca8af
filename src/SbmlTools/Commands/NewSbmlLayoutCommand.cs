using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.New, "SbmlLayout", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class NewSbmlLayoutCommand : NetworkCommand
{
    [Parameter]
    public LayoutAlgorithm Algorithm { get; set; }

    [Parameter]
    public int Seed { get; set; }

    [Parameter]
    public SwitchParameter Replace { get; set; }

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Arrange;

    private protected override Action Prepare(CommandInput input)
    {
        var options = new SbmlLayoutOptions
        {
            Algorithm = Algorithm,
            Seed = Seed,
            Replace = Replace,
            SideCompounds = IdsOf(input.Document.Species, SideCompound),
            MainCompounds = IdsOf(input.Document.Species, MainCompound),
            Layout = input.ChosenLayout(Layout),
        };
        return Emit(input, input.Document.Arrange(options, Cancellation));
    }
}
