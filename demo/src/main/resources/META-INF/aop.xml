<aspectj>
  <aspects>
    <aspect name="dev.hookweave.aspectj.Interception"/>
  </aspects>
  <weaver>
    <include within="demo.aspects..*"/>
  </weaver>
</aspectj>
