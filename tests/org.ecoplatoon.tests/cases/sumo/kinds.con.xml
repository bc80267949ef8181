<connections>
  <crossing node="zebra" edges="zebra-w zebra-back" priority="true"/>
</connections>
