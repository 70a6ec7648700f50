<aspectj>
  <aspects>
    <aspect name="demo.aspects.Switched.Wire"/>
  </aspects>
  <weaver>
    <include within="com.google.gson..*"/>
    <include within="demo.aspects..*"/>
  </weaver>
</aspectj>
