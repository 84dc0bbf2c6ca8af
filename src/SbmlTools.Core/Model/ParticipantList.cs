using System.Collections;

namespace SbmlTools.Model;

/// <summary>
/// The reactants, products and modifiers of a reaction as one list. A loop over it allocates nothing.
/// </summary>
internal readonly struct ParticipantList(SbmlReaction reaction) : IReadOnlyList<SbmlParticipant>
{
    public int Count => reaction.Reactants.Count + reaction.Products.Count + reaction.Modifiers.Count;

    public SbmlParticipant this[int index]
    {
        get
        {
            if (index < reaction.Reactants.Count)
                return reaction.Reactants[index];
            var afterReactants = index - reaction.Reactants.Count;
            if (afterReactants < reaction.Products.Count)
                return reaction.Products[afterReactants];
            return reaction.Modifiers[afterReactants - reaction.Products.Count];
        }
    }

    public Enumerator GetEnumerator() => new(this);

    IEnumerator<SbmlParticipant> IEnumerable<SbmlParticipant>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal struct Enumerator(ParticipantList list) : IEnumerator<SbmlParticipant>
    {
        private int index = -1;

        public readonly SbmlParticipant Current => list[index];

        readonly object IEnumerator.Current => Current;

        public bool MoveNext() => ++index < list.Count;

        public void Reset() => index = -1;

        public readonly void Dispose() { }
    }
}
