using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlGlyph", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlGlyph))]
public sealed class GetSbmlGlyphCommand : LayoutCommand
{
    [Parameter]
    public GlyphKind[]? Kind { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? ModelId { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var wanted = new Patterns(ModelId);
        IEnumerable<SbmlGlyph> glyphs = input.FindLayout(Layout)?.Glyphs ?? SbmlList<SbmlGlyph>.Empty;
        if (Kind is not null)
            glyphs = glyphs.Where(glyph => Kind.Contains(glyph.TypedKind));
        return Emit(glyphs.Where(glyph => wanted.Matches(glyph.ModelId)));
    }
}
