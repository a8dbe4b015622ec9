<set>
  <tiles>
    <tile name="grass" symmetry="X" weight="4"/>
    <tile name="path" symmetry="I"/>
    <tile name="bend" symmetry="L" weight="0.5"/>
  </tiles>
  <neighbors>
    <neighbor left="grass" right="grass"/>
    <neighbor left="grass" right="path"/>
    <neighbor left="path 1" right="path 1"/>
    <neighbor left="grass" right="bend"/>
    <neighbor left="bend" right="path 1"/>
    <neighbor left="bend" right="bend 1"/>
  </neighbors>
  <subsets>
    <subset name="straight"><tile name="grass"/><tile name="path"/></subset>
  </subsets>
</set>
