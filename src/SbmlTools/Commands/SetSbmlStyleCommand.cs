using System.Management.Automation;
using SbmlTools.Editing;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Set, "SbmlStyle", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class SetSbmlStyleCommand : ElementCommand
{
    [Parameter]
    public SbmlTheme? Theme { get; set; }

    [Parameter]
    public SpeciesClass[]? Class { get; set; }

    [Parameter]
    public string? Fill { get; set; }

    [Parameter]
    public string? Stroke { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1000.0)]
    public double? StrokeWidth { get; set; }

    [Parameter]
    [ValidateRange(1.0, 1000.0)]
    public double? FontSize { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string? Layout { get; set; }

    private protected override bool IsHeavy => true;

    private bool Highlights =>
        Fill is not null || Stroke is not null || StrokeWidth is not null || FontSize is not null;

    private bool Chooses => Id is not null || Name is not null || Class is not null;

    private protected override void CheckParameters()
    {
        if (Theme is not null == (Highlights || Chooses) || (Chooses && !Highlights))
        {
            throw new SbmlException(
                SbmlError.InvalidInput,
                null,
                "Give -Theme alone, or one or more of -Fill, -Stroke, -StrokeWidth and -FontSize."
            );
        }
        foreach (var color in new[] { Fill, Stroke }.OfType<string>())
            Palettes.Parse(color);
    }

    private protected override Action Prepare(CommandInput input)
    {
        var (document, model) = (input.Document, input.Document.Network);
        if (Theme is { } theme)
            return Emit(input, document.ApplyTheme(theme, input.ChosenLayout(Layout), Cancellation));
        var species = model
            .Species.Concat(model.Components)
            .Where(s => Class?.Contains(s.Entity.Class) ?? true);
        var ids = Chosen(Class is null && Chooses ? model.Elements.Concat(model.Components) : species)
            .Select(e => e.Id)
            .ToList();
        var emit = Emit(
            input,
            document.Highlight(
                ids,
                new()
                {
                    Fill = Fill,
                    Stroke = Stroke,
                    StrokeWidth = StrokeWidth,
                    FontSize = FontSize,
                },
                input.ChosenLayout(Layout),
                Cancellation
            )
        );
        return ids.Count > 0
            ? emit
            : (() => Warn(document.Origin, "No element matches, so nothing was highlighted.")) + emit;
    }
}
