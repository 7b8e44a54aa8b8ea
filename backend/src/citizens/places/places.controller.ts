import { Controller, Get, Query } from '@nestjs/common';
import { z } from 'zod';
import { neighbourhoodsOf, type Province, PROVINCES } from '@kutuk/locale/places';
import { Allow } from '../../platform/access/access.decorators.js';
import { Reply } from '../../platform/http/route.decorators.js';

const provinceSchema = z
  .object({ plateCode: z.string(), name: z.string(), districts: z.array(z.string()) })
  .meta({ id: 'Province' });
const districtSchema = z.object({ province: z.string().max(200), district: z.string().max(200) });

@Controller('places')
export class PlacesController {
  @Get()
  @Allow('citizens:read')
  @Reply(z.object({ provinces: z.array(provinceSchema) }))
  listPlaces(): { provinces: readonly Province[] } {
    return { provinces: PROVINCES };
  }

  @Get('neighbourhoods')
  @Allow('citizens:read')
  @Reply(z.object({ neighbourhoods: z.array(z.string()) }))
  listNeighbourhoods(
    @Query({ schema: districtSchema }) { province, district }: z.output<typeof districtSchema>,
  ): { neighbourhoods: string[] } {
    return { neighbourhoods: neighbourhoodsOf(province, district) };
  }
}
