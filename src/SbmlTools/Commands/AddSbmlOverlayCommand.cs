using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Add, "SbmlOverlay", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class AddSbmlOverlayCommand : LayoutCommand
{
    private SbmlTable? table;

    [Parameter(Mandatory = true)]
    public PSObject[] Data { get; set; } = [];

    [Parameter]
    public string? Key { get; set; }

    [Parameter]
    public string[]? Value { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(WordCompleter))]
    public string[]? Palette { get; set; }

    [Parameter]
    public double? Minimum { get; set; }

    [Parameter]
    public double? Maximum { get; set; }

    [Parameter]
    public string? Title { get; set; }

    private protected override bool IsHeavy => true;

    private protected override void CheckParameters()
    {
        table = DataTables.From(Data, Key, Value, SessionState, Cancellation);
        Batch.AddInput(table.Path);
    }

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Draw;

    private protected override Action Prepare(CommandInput input)
    {
        var options = new SbmlOverlayOptions
        {
            Key = Key,
            Value = Value,
            Palette = Palette,
            Minimum = Minimum,
            Maximum = Maximum,
            Title = Title,
            Layout = input.ChosenLayout(Layout),
        };
        return Emit(input, input.Document.AddOverlay(table!, options, Cancellation));
    }
}
